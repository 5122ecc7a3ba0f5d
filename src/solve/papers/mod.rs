//! Published methods, one folder for each paper. Each uses only the framework and the engines.

pub mod jan;
pub mod lim;
pub mod rahimian;
pub mod sadeghilalimi;
