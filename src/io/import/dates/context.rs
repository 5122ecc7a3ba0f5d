//! What can say which days are meant, other than the days' own cells.

use crate::io::import::{Answers, Worksheet};
use crate::ward::Ward;

pub struct DateContext<'a> {
    pub table: &'a Worksheet,
    pub file_name: &'a str,
    pub answers: &'a Answers,
    pub ward: Option<&'a Ward>,
}
