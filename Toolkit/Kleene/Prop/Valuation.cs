using Kleene.Core;

namespace Kleene.Prop;

/// <summary>Truth values for some variables. Any other variable counts as false.</summary>
public sealed class Valuation
{
    private const int LineWidth = 100;

    private readonly Dictionary<string, bool> values = new(VariableNames.Comparer);

    /// <summary>Of two values for one variable, the later counts.</summary>
    public Valuation(IEnumerable<(string Variable, bool Value)> values)
    {
        foreach (var (variable, value) in values)
        {
            this.values[variable] = value;
        }
    }

    /// <summary>The variables that are given a value, in alphabetical order.</summary>
    public IReadOnlyList<string> Variables => field ??= VariableNames.InOrder(values.Keys);

    internal IEnumerable<(string Variable, bool Value)> Values => Variables.Select(name => (name, this[name]));

    /// <summary>The value of a variable.</summary>
    public bool this[string variable] => values.GetValueOrDefault(variable);

    /// <summary>The values of some variables in a structure, where the fact <c>p.</c> makes p true.</summary>
    public static Valuation Of(Structure structure, IEnumerable<string> variables) =>
        new(variables.Select(name => (name, structure.RelationOrEmpty(VariableNames.InData(name), 0).Count > 0)));

    /// <summary>The structure of one element in which each true variable is a fact.</summary>
    public Structure ToStructure()
    {
        var (yes, no) = (Relation.Of(0, [[]]), Relation.Empty(0));
        return new Structure(
            new Domain(["s0"]),
            values.ToDictionary(pair => VariableNames.InData(pair.Key), pair => pair.Value ? yes : no));
    }

    /// <summary>As in <c>p = true, q = false</c>.</summary>
    public override string ToString() => string.Join(' ', Lines());

    internal static string Word(bool value) => value ? "true" : "false";

    internal bool Assigns(string variable) => values.ContainsKey(variable);

    /// <summary>The same text, in lines that fit a screen.</summary>
    internal IEnumerable<string> Lines()
    {
        string line = "";
        foreach (var (variable, value) in Values)
        {
            string item = $"{variable} = {Word(value)}";
            if (line.Length > 0 && line.Length + item.Length > LineWidth)
            {
                yield return $"{line},";
                line = "";
            }

            line = line.Length == 0 ? item : $"{line}, {item}";
        }

        yield return line.Length == 0 ? "{}" : line;
    }
}
