using Kleene.Core;
using Kleene.Ind;
using Kleene.Ind.Constructions;
using Kleene.Logic;
using Kleene.Logic.Dynamic;
using Kleene.Translations.Constructions;
using Kleene.Translations.DatalogAndInd;
using Kleene.Translations.IndAndLogic;

namespace Kleene.Languages;

/// <summary>
/// The arrows from and to IND and dynamic logic. Between languages, what is kept is the accepted set.
/// </summary>
internal static class IndArrows
{
    private const string Ind = IndFragments.Ind;
    private const string LoopFree = IndFragments.LoopFree;
    private const string Fixpoint = "alternation-free-fixpoint";

    public static IReadOnlyList<Translation> All { get; } =
    [
        Into<IndProgram>(
            IndFragments.Primitive, "expand", Ind, (query, budget, _) => Desugaring.Of(ProgramOf(query), budget)) with
        {
            Summary = "The sugar in terms of the three primitives",
        },
        Within("dual", "Accept and reject swapped, at the same times", (program, _) => Duality.Dual(program)),
        Within("never-reject", "Loops in place of rejections", (program, _) => Duality.NeverRejecting(program)),
        Within("complement", "A program for the complement that halts on finite structures", Complement.Of),

        ToLogic("loop-free-to-first-order", LoopFree, "first-order", IndToLogic.LoopFree),
        ToLogic("ind-to-fixpoint", Ind, Fixpoint, IndToLogic.Simultaneous),
        ToLogic("ind-to-induction", Ind, Fixpoint, IndToLogic.Single) with
        {
            IsRoutable = false,
            Summary = "One inductive definition, with a program counter",
            Caveats = _ => [Desugaring.Proviso],
        },
        new Translation<IndProgram, Datalog.DatalogProgram>("ind-to-datalog", Ind, "stratified", (query, budget, _) =>
            TemporalArrows.AsQuery("stratified", IndToDatalog.Translate(ProgramOf(query), budget))),

        Into<OpenFormula>(LoopFree, "first-order-to-loop-free", "first-order", FromLogic),
        Into<OpenFormula>(Ind, "fixpoint-to-ind", "fo", FromLogic),
        Into<Datalog.DatalogProgram>(Ind, "datalog-to-ind", "stratified", FromDatalog),

        Into<OpenFormula>(Ind, "dynamic-to-ind", DynamicFormulas.Dynamic, (query, budget, _) =>
            LogicToInd.Translate(DynamicToLogic.Translate(((DynamicQuery)query).Formula, budget), budget)),
        Into<OpenFormula>(LoopFree, "satis", DynamicFormulas.StarFree, BySatis) with
        {
            IsRoutable = false,
            Summary = "SATIS and COMPUTE for this formula",
        },
        new Translation<OpenFormula, OpenFormula>(
            "dynamic-to-fixpoint", DynamicFormulas.Dynamic, Fixpoint, (query, budget, _) => new LogicQuery(
                Language.Named(Fixpoint), DynamicToLogic.Translate(((DynamicQuery)query).Formula, budget))),
    ];

    public static IndProgram ProgramOf(Query? query) => ((IndQuery)query!).Program;

    private static IndProgram FromLogic(Query query, Budget budget, DiagnosticBag diagnostics) =>
        LogicToInd.Translate(((LogicQuery)query).Formula, budget);

    private static IndProgram BySatis(Query query, Budget budget, DiagnosticBag diagnostics) =>
        Satis.Translate(((DynamicQuery)query).Formula, budget);

    private static IndProgram? FromDatalog(Query query, Budget budget, DiagnosticBag diagnostics) =>
        LogicArrows.AsRelational(query, diagnostics) is var (program, answer)
            ? DatalogToInd.Translate(program, answer, budget)
            : null;

    /// <summary>IND can say all that the other languages do, but at a price that no user expects of a detour.</summary>
    private static Translation<TFrom, IndProgram> Into<TFrom>(
        string to, string name, string from, Func<Query, Budget, DiagnosticBag, IndProgram?> build)
        where TFrom : class =>
        new(name, from, to, (text, budget, bag) => build(text, budget, bag) is { } ind ? new IndQuery(ind, to) : null)
        {
            LeadsOnwards = false,
        };

    private static Translation<IndProgram, IndProgram> Within(
        string name, string summary, Func<IndProgram, Budget, IndProgram> rewrite) =>
        new(name, Ind, Ind, (query, budget, _) => new IndQuery(rewrite(ProgramOf(query), budget)))
        {
            IsRoutable = false,
            Summary = summary,
        };

    private static Translation<IndProgram, OpenFormula> ToLogic(
        string name, string from, string to, Func<IndProgram, Budget, OpenFormula> build) =>
        new(name, from, to, (query, budget, _) => new LogicQuery(Language.Named(to), build(ProgramOf(query), budget)));
}
