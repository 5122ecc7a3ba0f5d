mod gap_cover;
mod swap;
