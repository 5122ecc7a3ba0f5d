//! A roster for those who read it: on the wall, in Excel and on a phone.
