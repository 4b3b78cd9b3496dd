[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Insolation.MonoCheck")]
