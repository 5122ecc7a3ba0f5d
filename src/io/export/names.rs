//! Names that tell nurses apart, in a roster's rows and in the names of files.

use std::collections::{HashMap, HashSet};

use unicode_normalization::UnicodeNormalization;

use crate::ward::Ward;

/// Leaves room for a second name and an ending within the 255 bytes that file systems allow.
const LONGEST_IN_BYTES: usize = 80;

/// Each nurse's name, as `Name (id)` where it is blank or another has it too.
pub fn row_names(ward: &Ward) -> Vec<String> {
    let keys: Vec<String> = ward.nurses.iter().map(|nurse| comparison_key(&nurse.name)).collect();
    let mut counts: HashMap<&str, usize> = HashMap::new();
    for key in &keys {
        *counts.entry(key).or_default() += 1;
    }
    let named = ward.nurses.iter().zip(&keys).map(|(nurse, key)| match counts[key.as_str()] {
        _ if key.is_empty() => format!("({})", nurse.id),
        1 => nurse.name.clone(),
        _ => format!("{} ({})", nurse.name, nurse.id),
    });
    named.collect()
}

/// A part of a file's name for each of `names`. No two are alike, even to a file system that
/// ignores case and the way in which accents are encoded.
pub fn distinct_file_names(names: &[String], otherwise: &str) -> Vec<String> {
    let mut taken = HashSet::new();
    let distinct = |name: &String| {
        let plain = safe_file_name(name, otherwise);
        let mut candidate = plain.clone();
        let mut number = 1;
        while !taken.insert(comparison_key(&candidate)) {
            number += 1;
            candidate = format!("{plain} {number}");
        }
        candidate
    };
    names.iter().map(distinct).collect()
}

/// `text` as a name that Windows, macOS and Linux all take for one ordinary, visible file, or
/// `otherwise` if nothing is left of it.
pub fn safe_file_name(text: &str, otherwise: &str) -> String {
    // The marks that change the direction of writing are barred too, since they can disguise a
    // file's ending.
    let is_barred = |letter: char| {
        r#"<>:"/\|?*"#.contains(letter)
            || matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    let text = one_line(&text.nfc().collect::<String>().replace(is_barred, " "));
    let text = text.trim_start_matches(['.', '-', '~', ' ']);
    let name = text[..text.floor_char_boundary(LONGEST_IN_BYTES)].trim_end_matches(['.', ' ']);
    match name {
        "" => otherwise.to_owned(),
        _ if is_device(name) => format!("_{name}"),
        _ => name.to_owned(),
    }
}

/// With one space for each run of spaces, line breaks and control characters.
pub fn one_line(text: &str) -> String {
    let words = text.split(|letter: char| letter.is_whitespace() || letter.is_control());
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// Windows keeps these names for devices, whatever follows a dot.
fn is_device(name: &str) -> bool {
    let stem = comparison_key(name.split('.').next().unwrap_or(name));
    let port = stem.strip_prefix("com").or(stem.strip_prefix("lpt"));
    ["con", "prn", "aux", "nul", "conin$", "conout$"].contains(&&*stem)
        || port.is_some_and(|number| matches!(number.as_bytes(), [b'0'..=b'9']))
}

/// Equal for texts that differ only in case, spacing or encoding.
pub fn comparison_key(text: &str) -> String {
    one_line(&text.nfkd().collect::<String>()).to_uppercase().to_lowercase()
}
