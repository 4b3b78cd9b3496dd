// Every formula is written once over Lanes: a hardware vector of doubles on net8.0, and one double on netstandard2.0.
// Lanes never affect each other, so a value does not depend on its neighbours in a batch.
#if NET
global using Lanes = System.Numerics.Vector<double>;
global using Mask = System.Numerics.Vector<long>;
#else
global using Lanes = double;
global using Mask = bool;
#endif
global using Insolation.Numerics;
global using static Insolation.Numerics.LaneMath;
