namespace Kleene.Checking.Properties;

/// <summary>What a verdict rests on, the weakest first.</summary>
internal enum Basis
{
    /// <summary>The small cases of a space, and a sample of the others.</summary>
    Tested,

    /// <summary>Every structure of up to some size, and some larger ones.</summary>
    Exhausted,

    /// <summary>A proof or a decision procedure.</summary>
    Proved,

    /// <summary>One case, which is all that the check speaks of or asks for.</summary>
    Example,
}
