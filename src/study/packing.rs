//! Text, packed into letters and digits that can go in a link or in another text.
//!
//! It is compressed in zlib's format, whose checksum shows up any damage, and then written in
//! URL-safe Base64.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

/// Why packed text cannot be read.
pub enum UnpackError {
    /// It has been cut short or changed.
    Altered,
    /// It holds more than was allowed.
    TooLarge,
}

/// Packs `text`.
pub fn pack(text: &str) -> String {
    URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(text.as_bytes(), 9))
}

/// The text that was packed, if it has at most so many bytes.
pub fn unpack(packed: &str, most_bytes: usize) -> Result<String, UnpackError> {
    let bytes = URL_SAFE_NO_PAD.decode(packed).map_err(|_| UnpackError::Altered)?;
    match decompress_to_vec_zlib_with_limit(&bytes, most_bytes) {
        Ok(text) => String::from_utf8(text).map_err(|_| UnpackError::Altered),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(UnpackError::TooLarge),
        Err(_) => Err(UnpackError::Altered),
    }
}
