using CsCheck;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Traversal;
using Kleene.Datalog;
using Kleene.Languages;

namespace Kleene.Checking.Datalog;

internal sealed class DatalogMethods : Methods
{
    public override IEnumerable<TextClass> Classes =>
    [
        Programs("stratified", () => new ProgramGenerator(allowsUniversals: true, allowsJoins: true).Programs),
        Programs("lit", () => new ProgramGenerator(allowsUniversals: false, allowsJoins: false).Programs),
        Programs("lite", () => Lite),
        new("wide-lite", _ => ProgramSpace.WithWideHeads(Language.Named("lite"), Lite)),
        new("kripke-lit", _ => ProgramSpace.WithWideHeads(Language.Named("lit"), ProgramGenerator.KripkeLit)),
        new("monadic-heads", _ => ProgramSpace.WithoutUniversals(ProgramGenerator.MonadicHeads)),
        new("short-lite", _ => ProgramSpace.Of(Language.Named("lite"), Lite.Where(p => p.Rules.Count <= 4))),
        Programs("non-recursive-lite", () => Lite
            .Where(program => program.Rules.Count <= 5)
            .Where(program => !new DependencyGraph(program).Strata.Any(stratum => stratum.IsRecursive))),
        Programs("modal-datalog", () => ModalProgramGenerator.Modal),
        Programs("non-recursive-modal-datalog", () => ModalProgramGenerator.NonRecursive),
        Programs("ctlog", () => ModalProgramGenerator.Ctlog),
        new("linear-recursion", _ => LinearSpaces.Programs),
    ];

    private static Gen<DatalogProgram> Lite =>
        new ProgramGenerator(allowsUniversals: true, allowsJoins: false).Programs;

    public override Side? SideOf(Query query) => query is DatalogQuery program ? new DatalogSide(program) : null;

    private static TextClass Programs(string language, Func<Gen<DatalogProgram>> programs) =>
        new(language, _ => ProgramSpace.Of(Language.Named(language), programs()));
}
