using CsCheck;

namespace Kleene.Tests.Support;

/// <summary>CsCheck's Sample takes only its first case from the seed. This generator takes all from its own.</summary>
internal sealed class Seeded<T>(Gen<T> generator) : Gen<T>
{
    private readonly PCG random = new(1, 1);

    public override T Generate(PCG pcg, Size min, out Size size) => generator.Generate(random, min, out size);
}
