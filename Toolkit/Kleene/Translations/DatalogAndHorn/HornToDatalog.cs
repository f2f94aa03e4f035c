using Kleene.Core;
using Kleene.Datalog;
using Kleene.Horn;
using Kleene.Horn.Models;

namespace Kleene.Translations.DatalogAndHorn;

/// <summary>
/// A pure program without function symbols is a Datalog program, provided that its answers are ground: each variable of
/// a head must occur in the body. The answers are the same as a set; their order and repeats are lost.
/// </summary>
internal static class HornToDatalog
{
    public static DatalogProgram? Translate(
        HornProgram program, Question question, Budget budget, DiagnosticBag diagnostics)
    {
        var meter = new Meter(budget);
        var procedures = new Procedures(program);
        bool isAtom = question.Goal is Compound goal && goal.ControlOf() == Control.None;
        var taken = program.Defined().Concat(program.Undefined()).Select(symbol => symbol.Name);
        string name = new FreshNames(taken).Next(DatalogProgram.Goal);
        var asked = question.AsClause with { Head = Compound.Of(name, [.. question.Variables]) };
        List<LogicClause> clauses =
        [
            .. program.Clauses.Concat(isAtom ? [] : [asked]).SelectMany(clause => ClauseForm.Of(clause, meter)),
        ];
        var answer = isAtom ? (Compound)question.Goal : asked.Head;
        List<Compound> atoms = [.. clauses.SelectMany(clause => clause.Atoms), answer];
        var clashes = new Signature(atoms.Select(atom => atom.Symbol)).Clashes().ToHashSet();
        var obstacle =
            HornFragments.FunctionIn(asked)
            ?? atoms
                .Select(atom => FaultOf(atom, procedures, clashes))
                .Concat(clauses.Select(FaultOf))
                .FirstOrDefault(found => found is not null);
        if (obstacle is not null)
        {
            diagnostics.NotDatalog(obstacle);
            return null;
        }

        var rules = clauses.Select(clause => new Rule(
            AtomOf(clause.Heads[0], clause), [.. clause.Body.Select(atom => AtomOf(atom, clause))]));
        return new DatalogProgram([.. rules]) { Question = AtomOf(answer, new LogicClause([], [answer], default)) };
    }

    private static Obstacle? FaultOf(Compound atom, Procedures procedures, HashSet<string> clashes) => atom switch
    {
        { Name: Structure.DomainPredicate, Arity: 1 } => new(atom.Span, "in Datalog, domain/1 holds of every constant"),
        _ when clashes.Contains(atom.Name) => new(atom.Span, $"'{atom.Name}' is used with two numbers of arguments"),
        _ when procedures.Find(atom.Functor) is { IsLibrary: true } => new(atom.Span, $"{atom.Symbol} works on lists"),
        _ => null,
    };

    private static Obstacle? FaultOf(LogicClause clause)
    {
        var inBody = clause.Body.SelectMany(atom => atom.Variables(meter: null));
        return clause.Heads[0].Variables(meter: null).Except(inBody).FirstOrDefault() is { } free
            ? new Obstacle(clause.Span, $"no call in the body gives {free.Name} a value")
            : null;
    }

    private static Atom AtomOf(Compound atom, LogicClause clause) =>
        new(atom.Name, [.. atom.Arguments.Select(argument => TermOf(argument, clause))]);

    private static Datalog.Term TermOf(Horn.Term term, LogicClause clause)
    {
        var all = clause.Atoms.SelectMany(atom => atom.Variables(meter: null));
        return term switch
        {
            Integer integer => new Constant(Elements.NameOf(integer.Small)),
            Compound name => new Constant(name.Name),
            Horn.Variable { Name: not Horn.Variable.Anonymous } named => new Datalog.Variable(named.Name),
            _ when all.Count(other => other == term) == 1 => new Wildcard(),

            // An equation has left an anonymous variable in two places.
            _ => new Datalog.Variable(
                new FreshNames(all.Select(other => other.Name)).Next($"V{((Horn.Variable)term).Number}_")),
        };
    }
}
