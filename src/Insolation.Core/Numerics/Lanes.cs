// Every formula is written once over Lanes, a hardware vector of doubles. Each build has its own file in Widths.
// Lanes never affect each other, so a value does not depend on its neighbours in a batch.
#if WIDE
global using Lanes = System.Runtime.Intrinsics.Vector512<double>;
global using Mask = System.Runtime.Intrinsics.Vector512<double>;
global using Vectors = System.Runtime.Intrinsics.Vector512;
#else
global using Lanes = System.Numerics.Vector<double>;
global using Mask = System.Numerics.Vector<long>;
global using Vectors = System.Numerics.Vector;
#endif
global using Insolation.Numerics;
global using static Insolation.Numerics.LaneMath;
