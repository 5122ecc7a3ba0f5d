//! Lets egui show a [`Text`] in the language of the window, and words what several views share.

use std::path::Path;

use egui::{RichText, WidgetText};

use crate::text::{Text, say, text};
use crate::ward::{Code, Ward};

/// "Early" or "A day off", where it stands alone.
pub fn code_title(ward: &Ward, code: Code) -> Text {
    text!("window-code-title", code = say::code(ward, code))
}

/// A length of time, in whole minutes where it has no odd seconds.
pub fn seconds(seconds: u32) -> Text {
    match seconds.is_multiple_of(60) {
        true => text!("duration-minutes", minutes = seconds / 60),
        false => text!("window-seconds", count = seconds),
    }
}

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

impl From<&Text> for String {
    fn from(text: &Text) -> Self {
        text.to_string()
    }
}

impl From<Text> for String {
    fn from(text: Text) -> Self {
        text.to_string()
    }
}

impl From<&Text> for RichText {
    fn from(text: &Text) -> Self {
        Self::new(text)
    }
}

impl From<Text> for RichText {
    fn from(text: Text) -> Self {
        Self::new(text)
    }
}

impl From<&Text> for WidgetText {
    fn from(text: &Text) -> Self {
        text.to_string().into()
    }
}

impl From<Text> for WidgetText {
    fn from(text: Text) -> Self {
        text.to_string().into()
    }
}
