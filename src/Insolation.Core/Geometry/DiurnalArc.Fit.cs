// Written by make_daily_mean_fit.py.
using System.Runtime.CompilerServices;

namespace Insolation.Geometry;

internal readonly partial struct DiurnalArc
{
    /// <summary>(√(1 − x²) − x acos x) / (π (1 − x)^1.5) from 0 to 1, within 2e-16.</summary>
    [MethodImpl(Jit.Inline)]
    private static Lanes Fit(Lanes x)
    {
        Lanes from0 = Cubic(x, 0.3183098861837907, -0.022535170724259704, 0.005985979681851058, -0.002464709176493197);
        Lanes from4 = Cubic(x, 0.0012691628906363324, -0.0007481035337449549, 0.00048238957615865795, -0.00033082349320591285);
        Lanes from8 = Cubic(x, 0.00023525099635997356, -0.0001673639029964322, 0.00011277054973404655, -6.697279176131257e-05);
        Lanes from12 = Cubic(x, 3.227252288131511e-05, -1.1454357599410914e-05, 2.6056672009881418e-06, -2.813695167153694e-07);
        Lanes x4 = x * x * (x * x);
        return MultiplyAdd(MultiplyAdd(MultiplyAdd(from12, x4, from8), x4, from4), x4, from0);
    }
}
