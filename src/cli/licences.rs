//! `hullscope licences`

use super::{Failure, terminal};

pub fn run() -> Result<(), Failure> {
    terminal::print(|out| out.write_all(include_bytes!("../../assets/licences.txt")))
}
