//! Every rule of the four published methods' wards, written with ours and scored as its paper says.

mod jan;
mod lim;
mod rahimian;
mod sadeghilalimi;
