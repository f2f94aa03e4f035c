using CsCheck;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Spaces;
using Kleene.Checking.Traversal;
using Kleene.Datalog;
using Kleene.Languages;

namespace Kleene.Checking.Datalog;

internal sealed class DatalogMethods : Methods
{
    public override IEnumerable<TextClass> Classes =>
    [
        // Only these have a meaning under the reference semantics.
        General(Language.Datalog),
        General(Language.Stratified),
        Programs("lit", shape => Lit(shape).Programs),
        Programs("lite", shape => Lite(shape).Programs),
        Programs("non-recursive-lite", NonRecursiveLite),
        Programs("modal-datalog", shape => new ModalProgramGenerator(shape).Modal),
        Programs("non-recursive-modal-datalog", shape => new ModalProgramGenerator(shape).NonRecursive),
        Programs("ctlog", shape => new ModalProgramGenerator(shape).Ctlog),

        Part("short-lite", shape => ProgramSpace.Of(Language.Lite, shape, AtMost(4, shape, Lite(shape)))),
        Part("wide-lite", shape => ProgramSpace.WithWideHeads(Language.Lite, shape, Lite(shape).Programs)),
        Part("kripke-lit", shape =>
            ProgramSpace.WithWideHeads(Language.Named("lit"), shape, KripkeLit(shape).Programs)),
        Part("without-forall", shape => ProgramSpace.WithoutUniversals(shape, WithoutUniversals(shape).Programs)),
        Part("monadic-heads", shape => ProgramSpace.WithoutUniversals(shape, MonadicHeads(shape).Programs)),
        new("linear-recursion", options => options == TextOptions.Usual
            ? LinearSpaces.Programs
            : throw new ArgumentException("A linear recursion has two rules, and its own inputs.", nameof(options))),
    ];

    public override Side? SideOf(Query query) => query is DatalogQuery program ? new DatalogSide(program) : null;

    private static ProgramGenerator Lit(ProgramShape shape) => new(shape);

    private static ProgramGenerator Lite(ProgramShape shape) => new(shape) { AllowsUniversals = true };

    private static ProgramGenerator Stratified(ProgramShape shape) => Lite(shape) with { AllowsJoins = true };

    private static ProgramGenerator WithoutUniversals(ProgramShape shape) => new(shape) { AllowsJoins = true };

    /// <summary>LIT on Kripke structures, with a set of states for an answer and mostly wide helpers.</summary>
    private static ProgramGenerator KripkeLit(ProgramShape shape) => Lit(shape) with
    {
        UsualInputs = [new("e", 2), new("e", 2), new("p", 1)],
        HelperArities = [1, 2, 2, 2, 3],
        GoalArities = [1],
    };

    /// <summary>Any joins on a graph, but no head with two places.</summary>
    private static ProgramGenerator MonadicHeads(ProgramShape shape) => WithoutUniversals(shape) with
    {
        UsualInputs = [new("e", 2)],
        HelperArities = [0, 1, 1, 1],
        GoalArities = [1],
    };

    /// <summary>A long program is hardly ever without recursion by chance.</summary>
    private static Gen<DatalogProgram> NonRecursiveLite(ProgramShape shape) => shape.MostRules is null
        ? AtMost(5, shape, Lite(shape)).Where(program => !program.Strata().Any(stratum => stratum.IsRecursive))
        : (Lite(shape) with { AllowsRecursion = false }).Programs;

    private static Gen<DatalogProgram> AtMost(int rules, ProgramShape shape, ProgramGenerator generator) =>
        generator.Programs.Where(program => program.Rules.Count <= (shape.MostRules ?? rules));

    private static TextClass General(Language<DatalogProgram> language) => Part(language.Name, shape =>
        ProgramSpace.Of(language, shape, Stratified(shape).Programs).Varied(language, ProgramVariations.Of));

    private static TextClass Programs(string language, Func<ProgramShape, Gen<DatalogProgram>> programs) =>
        Part(language, shape => ProgramSpace.Of(Language.Named(language), shape, programs(shape)));

    private static TextClass Part(string name, Func<ProgramShape, Space<Query>> texts) =>
        new(name, options => texts(new ProgramShape(options)));
}
