using Kleene.Core;
using Kleene.Datalog;
using Kleene.Horn;
using Kleene.Horn.Builtins;

namespace Kleene.Translations.DatalogAndHorn;

/// <summary>
/// Datalog as Prolog. Tables make every recursion end, and <c>tnot</c> gives negation its well-founded meaning, which
/// is the stratified one where that exists. Prolog runs a body from left to right, so tests go after what binds.
/// </summary>
internal sealed class DatalogToHorn(DatalogProgram program, DiagnosticBag diagnostics)
{
    private readonly HashSet<RelationSymbol> derived = [.. program.Derived()];
    private readonly string element =
        new FreshNames(program.Predicates().Symbols.Select(symbol => symbol.Name)).Next("element");
    private readonly Dictionary<string, Horn.Variable> variables = [];
    private bool needsDomain;

    public HornProgram? Translate(Atom question)
    {
        var literals = program.Rules.SelectMany(rule => rule.Body.Prepend(rule.Head));
        if (literals.Select(FaultOf).FirstOrDefault(found => found is not null) is { } obstacle)
        {
            diagnostics.NotHorn(obstacle);
            return null;
        }

        List<Clause> clauses = [.. program.Rules.Where(rule => !rule.Head.IsDomain).Select(ClauseOf)];
        variables.Clear();
        var goal = GoalOf(question);
        bool isMentioned = question.IsDomain || program.Predicates().Symbols.Contains(question.Symbol);
        return new HornProgram([.. clauses, .. needsDomain ? Domain() : []])
        {
            Tabled = [.. program.Derived()],
            Dynamic = [.. program.Inputs().Symbols.Concat(isMentioned ? [] : [question.Symbol])],
            Question = goal,
        };
    }

    private static Obstacle? FaultOf(Literal literal) => literal switch
    {
        Universal => new(literal.Span, "Prolog's forall is a double negation, and cannot take part in a recursion"),
        Aggregate or Comparison { AsText: true } => new(
            literal.Span, "it has an aggregate, or compares numerals as text"),
        _ when literal.Terms().Any(term => term is Operation) => new(
            literal.Span, "Datalog's arithmetic has a fixed width, and fails where Prolog's is an error"),
        _ => literal
            .Occurrences()
            .Select(use => Compound.Of(use.Atom.Predicate, [.. use.Atom.Arguments.Select(_ => Clause.True)]))
            .Where(atom => atom.ControlOf() != Control.None || BuiltinTable.IsReserved(atom.Symbol))
            .Select(atom => new Obstacle(literal.Span, $"Prolog keeps {atom.Symbol} for itself"))
            .FirstOrDefault(),
    };

    private Clause ClauseOf(Rule rule)
    {
        variables.Clear();
        var binds = rule.Body.ToLookup(literal => literal is Atom or Comparison { Comparator: Comparator.Equal });
        var ranging = rule.Variables()
            .Except(Safety.Bound(rule.Body, []))
            .Select(variable => Atom.Of(Structure.DomainPredicate, variable.Name));
        return Clause.Of(GoalOf(rule.Head), [.. binds[true].Concat(ranging).Concat(binds[false]).Select(GoalOf)]);
    }

    private Compound GoalOf(Literal literal)
    {
        switch (literal)
        {
            case Atom atom:
                needsDomain |= atom.IsDomain;
                return Compound.Of(atom.IsDomain ? element : atom.Predicate, [.. atom.Arguments.Select(TermOf)]);
            case Negation(var atom):
                return Compound.Of(derived.Contains(atom.Symbol) ? "tnot" : "\\+", GoalOf(atom));
            default:
                var (comparator, left, right) = (Comparison)literal;
                string name = comparator switch
                {
                    Comparator.Equal => "=",
                    Comparator.NotEqual => "\\=",
                    Comparator.Less => "@<",
                    Comparator.LessOrEqual => "@=<",
                    Comparator.Greater => "@>",
                    _ => "@>=",
                };
                return Compound.Of(name, TermOf(left), TermOf(right));
        }
    }

    private Horn.Term TermOf(Datalog.Term term) => term switch
    {
        Constant constant => Procedures.Constant(constant.Name),
        Datalog.Variable(var name) when variables.TryGetValue(name, out var known) => known,

        // Soufflé's variables may begin with a small letter.
        Datalog.Variable(var name) => variables[name] = new Horn.Variable(
            new FreshNames(variables.Values.Select(other => other.Name)).Next(AsVariableName(name)), variables.Count),
        _ => new Horn.Variable(Horn.Variable.Anonymous, -1),
    };

    private static string AsVariableName(string name) =>
        string.Concat(name.Where(Horn.Characters.IsWordPart)) is [var first, .. var rest]
        && char.IsUpper(char.ToUpperInvariant(first))
            ? char.ToUpperInvariant(first) + rest
            : "V";

    /// <summary>Datalog's domain: the elements of the data, and the constants of the program.</summary>
    private IEnumerable<Clause> Domain()
    {
        var any = new Horn.Variable("X", 0);
        return program.Rules.SelectMany(rule => rule.Terms()).OfType<Constant>().Distinct()
            .Select(constant => Clause.Of(Compound.Of(element, TermOf(constant)), []))
            .Prepend(Clause.Of(Compound.Of(element, any), [Compound.Of(Structure.DomainPredicate, any)]));
    }
}
