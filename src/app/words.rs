//! Lets egui show a [`Text`], in the language of the window.

use egui::{RichText, WidgetText};

use crate::text::Text;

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
