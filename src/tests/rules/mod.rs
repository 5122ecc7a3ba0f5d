//! Each kind of rule, against figures from its definition or a naive count over all short rows.

mod amounts;
mod asked;
mod blocks;
mod cover;
mod fair;
mod naive;
mod patterns;
mod requests;
mod rest;
mod runs;
mod scope;
mod together;
mod weekends;
