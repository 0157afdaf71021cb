//! What `hullscope trace` prints of one step.

use super::{Level, WrongSign};
use crate::scene::Sentence;
use serde::Serialize;

/// One line of `hullscope trace`.
#[derive(Serialize)]
pub struct TraceLine {
    pub step: u64,
    pub level: Level,
    pub kind: &'static str,
    pub line: usize,
    pub text: Sentence,
    #[serde(flatten)]
    pub fields: serde_json::Value,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub wrong_signs: Vec<WrongSign>,
}
