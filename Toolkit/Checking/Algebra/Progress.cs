using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Checking.Algebra;

/// <summary>
/// How far some programs get on a database: which atoms of their rules have a fact that passes the comparisons, which
/// beginnings of their bodies are met, and which predicates have one row or several.
/// </summary>
internal sealed class Progress(IEnumerable<DatalogProgram> programs)
{
    private readonly PreparedProgram[] probed =
    [
        .. programs.Where(
            program => new DependencyGraph(program).IsStratified && !program.Rules.Any(rule => rule.Computes))
            .Select(program => new PreparedProgram(WithProbes(program))),
    ];

    public ValueList<int> On(Structure database, Budget budget) =>
    [
        .. from program in probed
           let model = DatalogEngines.Evaluate(program, database, DatalogEngines.SemiNaive, budget, new DiagnosticBag())
           from head in program.Heads
           select Math.Min(2, model?.Certain(head).Count ?? 0),
    ];

    private static DatalogProgram WithProbes(DatalogProgram program)
    {
        var names = new FreshNames(program.Predicates().Symbols.Select(symbol => symbol.Name));
        var probes =
            from rule in program.Rules
            let atoms = rule.Body.OfType<Atom>().ToArray()
            from part in atoms.Select(Atom[] (atom) => [atom])
                .Concat(atoms.Select((_, last) => atoms[..(last + 1)]).Skip(1))
            let known = part.SelectMany(atom => atom.FreeVariables()).ToHashSet()
            let tests = rule.Body.OfType<Comparison>().Where(test => known.IsSupersetOf(test.FreeVariables()))
            select new Rule(new Atom(names.Next("probe"), []), [.. part, .. tests]);
        return program with { Rules = [.. program.Rules, .. probes] };
    }
}
