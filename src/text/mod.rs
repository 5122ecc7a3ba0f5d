//! Everything that a person reads.
//!
//! The words are in Fluent files under `assets/locales/`. Code makes a [`Text`], which names a
//! message and fills its slots, and which is put into a language only when it is shown. The layers
//! below this one return plain data, and [`say`] turns that into `Text`.
//! `docs/extending.md` says how to write a message.

mod catalogue;
mod formats;
mod language;
#[cfg(test)]
pub mod pseudo;
pub mod say;
#[cfg(test)]
mod tests;
mod value;

pub use language::{Language, Piece};
pub use value::{DateStyle, Joiner, Slots, Text};

/// A message with its slots filled: `text!("too-few", count = 3, name = &nurse.name)`.
///
/// A slot whose value is a variable of the same name needs no `=`. With no slots it is a constant.
macro_rules! text {
    ($id:literal) => {
        $crate::text::Text::message($id, Vec::new())
    };
    ($id:literal, $($slot:ident $(= $value:expr)?),+ $(,)?) => {
        $crate::text::Text::message($id, $crate::text::slots!($($slot $(= $value)?),+))
    };
}

/// The slots alone, written as for [`text!`].
macro_rules! slots {
    ($($slot:ident $(= $value:expr)?),* $(,)?) => {
        vec![$((stringify!($slot), $crate::text::slots!(@value $slot $(= $value)?))),*]
    };
    (@value $slot:ident) => {
        $crate::text::Text::from($slot)
    };
    (@value $slot:ident = $value:expr) => {
        $crate::text::Text::from($value)
    };
}

pub(crate) use {slots, text};
