"""Writes DiurnalArc.Fit.cs, the polynomial in the tuned form of the daily mean. It needs only Python's own library.

With x = |cos η₀|, the daily mean of cos θ is max(a, 0) + b (1 - x)^1.5 p(x), where

    p(x) = (sqrt(1 - x²) - x acos x) / (π (1 - x)^1.5)

is smooth from 0 to 1. The fit passes through p at 16 Chebyshev nodes, in 60 digits.
"""
from decimal import Decimal, getcontext
from pathlib import Path

TERMS = 16
getcontext().prec = 60
PI = Decimal("3.14159265358979323846264338327950288419716939937510582097494")


def cos(angle):
    term = total = Decimal(1)
    for k in range(1, 60):
        term *= -angle * angle / (2 * k * (2 * k - 1))
        total += term
    return total


def p(x):
    """The bracket is the integral of acos from x to 1, so p follows from the series of acos about 1."""
    factor, total = Decimal(1), Decimal(0)
    for k in range(200):
        total += factor / (2 * k + 1) / (k + Decimal("1.5"))
        factor *= (1 - x) / 2 * (2 * k + 1) / (2 * k + 2)
    return total * Decimal(2).sqrt() / PI


def interpolate(nodes):
    """Coefficients of ascending powers, by Newton's divided differences."""
    differences = [p(x) for x in nodes]
    for order in range(1, TERMS):
        for i in range(TERMS - 1, order - 1, -1):
            differences[i] = (differences[i] - differences[i - 1]) / (nodes[i] - nodes[i - order])
    powers = []
    for node, difference in zip(reversed(nodes), reversed(differences)):
        powers = [lower - node * same for lower, same in zip([difference, *powers], [*powers, 0])]
    return powers


fit = interpolate([(1 - cos(PI * (2 * i + 1) / (2 * TERMS))) / 2 for i in range(TERMS)])
fit[0] = 1 / PI  # The equator's mean at an equinox is then exact.
error = max(abs(sum(c * x**k for k, c in enumerate(fit) if k) + fit[0] - p(x)) for x in (Decimal(i) / 200 for i in range(201)))
cubics = "\n".join(f"        Lanes from{k} = Cubic(x, {', '.join(repr(float(c)) for c in fit[k:k + 4])});" for k in range(0, TERMS, 4))

Path(__file__).with_name("DiurnalArc.Fit.cs").write_text(f"""\
// Written by make_daily_mean_fit.py.
using System.Runtime.CompilerServices;

namespace Insolation.Geometry;

internal readonly partial struct DiurnalArc
{{
    /// <summary>(√(1 − x²) − x acos x) / (π (1 − x)^1.5) from 0 to 1, within {error:.0e}.</summary>
    [MethodImpl(Jit.Inline)]
    private static Lanes Fit(Lanes x)
    {{
{cubics}
        Lanes x4 = x * x * (x * x);
        return MultiplyAdd(MultiplyAdd(MultiplyAdd(from12, x4, from8), x4, from4), x4, from0);
    }}
}}
""", encoding="utf-8", newline="\n")
