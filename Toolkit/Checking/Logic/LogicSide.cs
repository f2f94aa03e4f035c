using CsCheck;
using Kleene.Checking.Datalog;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Deciding;
using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Checking.Logic.Deciding;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Logic;

namespace Kleene.Checking.Logic;

internal sealed class LogicSide(LogicQuery query) : FirstOrderSide(query, query.Formula.Body)
{
    private Formula Body => query.Formula.Body;

    /// <summary>Each quantified variable and each application can take one step.</summary>
    public override int Size =>
        Body.Subtrees().OfType<Quantification>().Sum(part => part.Variables.Count)
        + Body.Terms().OfType<Application>().Count();

    public override bool IsFirstOrder => !Body.Subtrees().OfType<Fixpoint>().Any();

    /// <summary>
    /// Lets a decision procedure for programs settle the formulas that translate to programs it knows.
    /// </summary>
    public static Decider AsPrograms(Decider decider) => (setting, effort) =>
    {
        Side[] programs = [.. setting.Sides.Select(side => AsProgram(side, setting, effort.Budget))];
        return programs.SequenceEqual(setting.Sides)
            ? []
            : decider(setting with { Sides = programs }, effort)
                .Select(decision => decision with { Method = $"translation to Datalog and {decision.Method}" });
    };

    public override Answer Evaluate(Structure structure, Budget budget) =>
        Run(LogicQuery.SearchEngine, structure, budget);

    public override SymbolicAnswer Evaluate(SymbolicStructure structure) =>
        new(new SymbolicLogic(structure).Answer(query.Formula));

    public override Side WithWitnesses(bool value, FreshNames fresh) => new LogicSide(
        new LogicQuery(query.Language, query.Formula with { Body = Witnesses.Named(new Signed(Body, value), fresh) }));

    public override IEnumerable<Structure> LargeStructures(int length, PCG random, Budget budget) =>
        AsRules(budget)?.LargeStructures(length, random, budget) ?? [];

    public override Side? AsRules(Budget budget) =>
        query.AsDatalog(budget) is { } program ? new DatalogSide(program) : null;

    public override Meaning InLogic(bool isTotal, Budget budget) => new(query.Formula);

    public override Explanation? Explain(Structure structure, IReadOnlyList<string> tuple, Budget budget)
    {
        var values = query.Formula.Columns.Names().Zip(tuple.Select(element => new Constant(element))).ToDictionary();
        var sentence = new LogicQuery(query.Language, new OpenFormula([], Body.Instantiate(values)));
        return sentence.Explain(structure, budget, new DiagnosticBag());
    }

    /// <summary>A formula stays as it is if its program would define a relation that the other text reads.</summary>
    private static Side AsProgram(Side side, Setting setting, Budget budget) =>
        side.AsRules(budget) is { } program && program.Defined.All(own => setting.Signature.ArityOf(own.Name) is null)
            ? program
            : side;
}
