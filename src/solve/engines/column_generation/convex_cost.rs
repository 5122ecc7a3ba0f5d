//! What a day term charges, as a convex piecewise-linear function of its sum.

/// The lower convex hull of the charges. It equals them unless a limit is charged only once.
#[derive(Clone, Debug)]
pub struct ConvexCost {
    /// From the lowest sum to the highest.
    pub breakpoints: Vec<Breakpoint>,
}

#[derive(Clone, Copy, Debug)]
pub struct Breakpoint {
    pub sum: f64,
    pub charge: f64,
    /// The slope up to the next breakpoint. The last one repeats the slope before it.
    pub slope: f64,
}

impl ConvexCost {
    /// The hull of pairs of a sum and its charge, given in order of rising sums.
    pub fn under(charges: impl Iterator<Item = (f64, f64)>) -> Self {
        let mut breakpoints: Vec<Breakpoint> = Vec::new();
        for (sum, charge) in charges {
            let slope_from =
                |breakpoint: &Breakpoint| (charge - breakpoint.charge) / (sum - breakpoint.sum);
            while let [.., before, last] = &breakpoints[..]
                && slope_from(last) <= before.slope
            {
                breakpoints.pop();
            }
            let slope = breakpoints.last().map_or(0.0, slope_from);
            breakpoints.last_mut().into_iter().for_each(|last| last.slope = slope);
            breakpoints.push(Breakpoint { sum, charge, slope });
        }
        Self { breakpoints }
    }

    pub fn is_flat(&self) -> bool {
        self.breakpoints.iter().all(|breakpoint| breakpoint.slope == 0.0)
    }

    pub fn at(&self, sum: f64) -> f64 {
        let breakpoint = self.breakpoints.iter().rfind(|breakpoint| breakpoint.sum <= sum);
        let breakpoint = breakpoint.unwrap_or(&self.breakpoints[0]);
        breakpoint.charge + breakpoint.slope * (sum - breakpoint.sum)
    }

    /// The minimum over all sums of `charge - price * sum`, and the magnitude of its operands, for
    /// estimating rounding error.
    pub fn lagrangian_minimum(&self, price: f64) -> (f64, f64) {
        let net = |c: &Breakpoint| (c.charge - price * c.sum, c.charge + (price * c.sum).abs());
        self.breakpoints
            .iter()
            .map(net)
            .fold((f64::INFINITY, 0.0), |a, b| if b.0 < a.0 { b } else { a })
    }

    /// The slope at `sum` of the augmented Lagrangian's smoothed function. Near a breakpoint it is
    /// `multiplier + rho * (sum - breakpoint)`, clamped to the slopes on either side.
    #[inline]
    pub fn price(&self, sum: f64, multiplier: f64, rho: f64) -> f64 {
        let mut price = self.breakpoints[0].slope;
        for breakpoint in &self.breakpoints[1..] {
            let rounded = multiplier + rho * (sum - breakpoint.sum);
            if rounded <= price {
                break;
            }
            price = if rounded < breakpoint.slope { rounded } else { breakpoint.slope };
        }
        price
    }
}
