using Kleene.Core;

namespace Kleene.Datalog.Souffle;

/// <summary>
/// Soufflé sums over the rows of a single atom. But it first stores a larger body as a relation over its named
/// variables, and there rows that differ only under a wildcard count once. To agree with it, such an atom is replaced
/// by a new relation without those columns.
/// </summary>
internal sealed class SumProjections(DatalogProgram program)
{
    private readonly Dictionary<string, Declaration> declared = program.Declarations.ToDictionary(d => d.Predicate);
    private readonly FreshNames names = new(program.Declarations.Select(declaration => declaration.Predicate));
    private readonly List<Declaration> relations = [];
    private readonly List<Rule> rules = [];

    public static DatalogProgram Apply(DatalogProgram program)
    {
        var added = new SumProjections(program);
        Rule[] rewritten = [.. program.Rules.Select(rule => rule with { Body = [.. rule.Body.Select(added.Rewrite)] })];
        return program with
        {
            Rules = [.. added.rules, .. rewritten],
            Declarations = [.. program.Declarations, .. added.relations],
        };
    }

    private static bool IsStored(ValueList<Literal> body) =>
        body.Any(literal => literal is Aggregate)
        || body.OfType<Atom>().ToList() is not [var only]
        || only.FreeVariables().Distinct().Count() < only.FreeVariables().Count();

    private Literal Rewrite(Literal literal)
    {
        if (literal is not Aggregate aggregate)
        {
            return literal;
        }

        bool projects = aggregate.Aggregator is Aggregator.Sum or Aggregator.Mean && IsStored(aggregate.Body);
        return aggregate with
        {
            Body = [.. aggregate.Body.Select(part => projects && part is Atom atom ? Project(atom) : Rewrite(part))],
        };
    }

    private Atom Project(Atom atom)
    {
        int[] kept = [.. atom.Arguments.Index().Where(cell => cell.Item is not Wildcard).Select(cell => cell.Index)];
        if (kept.Length == atom.Arguments.Count)
        {
            return atom;
        }

        string name = names.Next($"{atom.Predicate}_part");
        var whole = Questions.ForAll(atom.Symbol) with { Span = atom.Span };
        relations.Add(new Declaration(name, Keep(declared[atom.Predicate].Columns), []));
        rules.Add(new Rule(new Atom(name, Keep(whole.Arguments)), [whole]) { Span = atom.Span });
        return atom with { Predicate = name, Arguments = Keep(atom.Arguments) };

        ValueList<T> Keep<T>(ValueList<T> items) => [.. kept.Select(column => items[column])];
    }
}
