using Kleene.Core;
using Kleene.Datalog;
using Kleene.Translations.Constructions;

namespace Kleene.Translations.WithinDatalog;

/// <summary>Collects the rules of a construction whose result can be exponentially large, each rule once.</summary>
internal sealed class RuleList(DatalogProgram source, Budget budget)
{
    private const int MostSymbols = 500_000;

    // Syntax is slow to build and is kept, so a symbol costs more than a step of an engine.
    private const int StepsPerSymbol = 20;

    private readonly List<Rule> rules = [];
    private readonly HashSet<Rule> seen = [];
    private readonly FreshNames names = new(source.Atoms().Select(atom => atom.Predicate));

    // The source may be as large as it likes: it is the growth that is bounded.
    private long room = MostSymbols + source.Rules.Sum(rule => (long)rule.Size);

    public string NewPredicate(string stem) => names.Next(stem);

    /// <exception cref="LimitReachedException">The program would grow too large.</exception>
    public void Reserve(int symbols, SourceSpan cause)
    {
        budget.Spend((long)StepsPerSymbol * symbols);
        if ((room -= symbols) < 0)
        {
            throw ConstructionErrors.TooManySymbols(cause, MostSymbols);
        }
    }

    /// <inheritdoc cref="Reserve"/>
    public void Add(Rule rule)
    {
        Reserve(rule.Size, rule.Span);
        if (seen.Add(rule))
        {
            rules.Add(rule);
        }
    }

    /// <summary>Defines a predicate as empty. With no rule at all, it would be read from the data.</summary>
    public void AddEmpty(RelationSymbol symbol, string comment)
    {
        var x = new Variable("X");
        var head = new Atom(symbol.Name, [.. Enumerable.Repeat(x, symbol.Arity)]);
        var element = new Atom(Structure.DomainPredicate, [x]);
        Add(new Rule(head, [element, new Negation(element)]) { Comment = comment });
    }

    public DatalogProgram ToProgram() => new([.. rules]);
}
