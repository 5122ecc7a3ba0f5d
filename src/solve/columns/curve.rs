//! What a day term charges, as a convex piecewise-linear function of its sum.

/// The lower convex hull of the charges. It equals them unless a limit is charged only once.
#[derive(Clone, Debug)]
pub struct Curve {
    /// From the lowest sum to the highest.
    pub corners: Vec<Corner>,
}

#[derive(Clone, Copy, Debug)]
pub struct Corner {
    pub sum: f64,
    pub charge: f64,
    /// The slope up to the next breakpoint. The last one repeats the slope before it.
    pub slope: f64,
}

impl Curve {
    /// The hull of pairs of a sum and its charge, given in order of rising sums.
    pub fn under(charges: impl Iterator<Item = (f64, f64)>) -> Self {
        let mut corners: Vec<Corner> = Vec::new();
        for (sum, charge) in charges {
            let slope_from = |corner: &Corner| (charge - corner.charge) / (sum - corner.sum);
            while let [.., before, last] = &corners[..]
                && slope_from(last) <= before.slope
            {
                corners.pop();
            }
            let slope = corners.last().map_or(0.0, slope_from);
            corners.last_mut().into_iter().for_each(|last| last.slope = slope);
            corners.push(Corner { sum, charge, slope });
        }
        Self { corners }
    }

    pub fn is_flat(&self) -> bool {
        self.corners.iter().all(|corner| corner.slope == 0.0)
    }

    pub fn at(&self, sum: f64) -> f64 {
        let corner = self.corners.iter().rfind(|corner| corner.sum <= sum);
        let corner = corner.unwrap_or(&self.corners[0]);
        corner.charge + corner.slope * (sum - corner.sum)
    }

    /// The minimum over all sums of `charge - price * sum`, and the magnitude of its operands, for
    /// estimating rounding error.
    pub fn least_net_of(&self, price: f64) -> (f64, f64) {
        let net = |c: &Corner| (c.charge - price * c.sum, c.charge + (price * c.sum).abs());
        self.corners
            .iter()
            .map(net)
            .fold((f64::INFINITY, 0.0), |a, b| if b.0 < a.0 { b } else { a })
    }

    /// The slope at `sum` of the augmented Lagrangian's smoothed function. Near a breakpoint it is
    /// `multiplier + rho * (sum - breakpoint)`, clamped to the slopes on either side.
    #[inline]
    pub fn price(&self, sum: f64, centre: f64, stiffness: f64) -> f64 {
        let mut price = self.corners[0].slope;
        for corner in &self.corners[1..] {
            let rounded = centre + stiffness * (sum - corner.sum);
            if rounded <= price {
                break;
            }
            price = if rounded < corner.slope { rounded } else { corner.slope };
        }
        price
    }
}
