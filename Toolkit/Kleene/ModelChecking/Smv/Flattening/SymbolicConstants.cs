using Kleene.Core;

namespace Kleene.ModelChecking.Smv.Flattening;

/// <summary>The names in enumerations and CONSTANTS. All modules share them, and each stands for a number.</summary>
internal sealed class SymbolicConstants
{
    // Far above every integer of SMV.
    private const long First = 1L << 40;

    private readonly OrderedDictionary<string, long> values = [];

    public IEnumerable<string> Names => values.Keys;

    public bool HasCompoundNames { get; private set; }

    public long Declare(string name)
    {
        HasCompoundNames |= name.AsSpan().ContainsAny('.', '[');
        values.TryAdd(name, First + values.Count);
        return values[name];
    }

    public long? Find(string name) => values.TryGetValue(name, out long value) ? value : null;

    /// <summary>Writes a constant or an integer.</summary>
    public string Spell(long value) => value >= First ? values.GetAt((int)(value - First)).Key : Elements.NameOf(value);
}
