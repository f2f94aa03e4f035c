using System.Collections;
using System.Diagnostics.CodeAnalysis;
using Kleene.Core;

namespace Kleene.Temporal;

/// <summary>
/// The actions of a labelled transition system, where each transition has exactly one. The graph of an action is made
/// when it is asked for, so a label that no formula names costs only its name.
/// </summary>
internal sealed class EdgeLabels : IReadOnlyDictionary<string, Graph>
{
    private readonly Graph transitions;
    private readonly IReadOnlyList<string> names;
    private readonly int[] labelOfEdge;
    private readonly Dictionary<string, int> numbers;

    /// <summary>The names are canonical and distinct, and each edge has the index of one.</summary>
    public EdgeLabels(Graph transitions, IReadOnlyList<string> names, int[] labelOfEdge)
    {
        this.transitions = transitions;
        this.names = names;
        this.labelOfEdge = labelOfEdge;
        numbers = names.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
    }

    public int Count => names.Count;

    public IEnumerable<string> Keys => names;

    public IEnumerable<Graph> Values => names.Select(name => this[name]);

    public Graph this[string key] => TryGetValue(key, out var graph) ? graph : throw new KeyNotFoundException(key);

    public bool ContainsKey(string key) => NumberOf(key) is not null;

    public bool TryGetValue(string key, [MaybeNullWhen(false)] out Graph value)
    {
        value = ContainsKey(key) ? GraphOf(new NamedAction(key)) : null;
        return value is not null;
    }

    /// <summary>For an edge of the transition graph, whether a label formula admits it.</summary>
    public Func<int, bool> Admitted(ActionFormula label)
    {
        var named = label.Subtrees().OfType<NamedAction>().Distinct()
            .ToDictionary(action => action, action => NumberOf(action.Name));
        bool[] admitted = [.. Enumerable.Range(0, Count).Select(n => label.Admits(a => a.IsPlain || named[a] == n))];
        return edge => admitted[labelOfEdge[edge]];
    }

    public Graph GraphOf(ActionFormula label)
    {
        var isAdmitted = Admitted(label);
        return Graph.FromEdges(transitions.NodeCount, transitions.Edges().Where((_, edge) => isAdmitted(edge)));
    }

    public IEnumerator<KeyValuePair<string, Graph>> GetEnumerator() =>
        names.Select(name => KeyValuePair.Create(name, this[name])).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>
    /// CADP calls the internal action i and mCRL2 calls it tau. Each name finds the other, if it is alone.
    /// </summary>
    private int? NumberOf(string name) =>
        numbers.TryGetValue(ActionFormulas.CanonicalName(name), out int number)
        || (name is "i" or "tau" && numbers.TryGetValue(name == "i" ? "tau" : "i", out number))
            ? number
            : null;
}
