using Kleene.Datalog;
using Kleene.Datalog.Engines.Linear;
using Kleene.Horn.Clauses;
using Kleene.Rll;
using Kleene.Rll.Machines;
using Kleene.Translations.DatalogAndLogic;
using Kleene.Translations.DatalogAndTemporal;
using Kleene.Translations.TemporalAndLogic;
using Kleene.Translations.WithinDatalog;
using Kleene.Translations.WithinTemporal;
using static Kleene.Languages.LiteArrows;
using static Kleene.Languages.TemporalArrows;

namespace Kleene.Languages;

/// <summary>Every translation. Where several would do, the earlier one is preferred.</summary>
internal static class TranslationTable
{
    public static IReadOnlyList<Translation> All { get; } =
    [
        // Temporal logics to Datalog
        ToDatalog("modal-to-datalog", "modal", "non-recursive-modal-datalog", ModalToDatalog.Translate),
        ToDatalog("ctl-to-ctlog", "ctl", "ctlog", CtlToCtlog.Translate) with { NeedsTotalStructure = true },
        ToDatalog("mu-to-datalog", "alternation-free-mu", "modal-datalog", MuToDatalog.Translate),
        ToDatalog("two-way-mu-to-lite", "two-way-mu", "lite", TwoWayMuToLite.Translate),

        // Datalog to temporal logics
        FromDatalog("datalog-to-modal", "non-recursive-modal-datalog", "modal", DatalogToModal.Translate),
        FromDatalog("datalog-to-mu", "modal-datalog", "alternation-free-mu", DatalogToMu.Translate),
        FromDatalog("ctlog-to-ctl", "ctlog", "ctl", CtlogToCtl.Translate) with { NeedsTotalStructure = true },
        WithinModalDatalog("side-literals", SideLiterals.Translate) with
        {
            Summary = "One side literal in each recursive rule, as CTLog wants",
        },

        // Within Datalog
        Rewriting("input-guards", "lite", "lite", "The same query with input guards only", InputGuards.Eliminate),
        Rewriting("monadic-heads", "lit", "lit", "The same query with monadic heads only", MonadicHeads.Translate),
        Rewriting(
            "normalize", "lite", "lite", "The same query with one variable in each monadic rule",
            (program, _) => Normalizer.Normalize(program, reserved: [])),
        Rewriting("double-negation", "stratified", "datalog", "Each forall as two negations", DoubleNegation.Translate)
            with { Caveats = LiteConstructions.DoubleNegationCaveats },

        // Among temporal logics
        Among("ctl-to-mu", "ctl", "alternation-free-mu", CtlToMu.Translate) with { NeedsTotalStructure = true },
        Among("ctlstar-to-mu", "ctlstar", "mu", CtlStarToMu.Translate) with { NeedsTotalStructure = true },
        Among("pdl-to-mu", "mu", "mu", PdlToMu.Translate) with
        {
            IsRoutable = false,
            Summary = "The same formula without regular modalities",
        },

        // To and from first-order and fixpoint logic
        LogicArrows.FromTemporal("standard-translation", "mu", "guarded-fixpoint", StandardTranslation.Translate),
        LogicArrows.FromTemporal(
            "ctl-to-fixpoint", "ctl", "alternation-free-guarded-fixpoint", StandardTranslation.OfCtl) with
        {
            NeedsTotalStructure = true,
        },
        LogicArrows.FromDatalog("lite-to-guarded", "non-recursive-lite", "guarded", DatalogToLogic.TranslateLite),
        LogicArrows.FromDatalog(
            "lite-to-guarded-fixpoint", "lite", "alternation-free-guarded-fixpoint", DatalogToLogic.TranslateLite),
        LogicArrows.FromDatalog(
            "datalog-to-fixpoint", "stratified", "alternation-free-fixpoint", DatalogToLogic.Translate),
        LogicArrows.ToDatalog("guarded-to-lite", "guarded", "non-recursive-lite"),
        LogicArrows.ToDatalog("guarded-fixpoint-to-lite", "alternation-free-guarded-fixpoint", "lite"),
        LogicArrows.ToDatalog("fixpoint-to-datalog", "alternation-free-fixpoint", "stratified"),

        // Between Horn clauses and Datalog
        new Translation<HornProgram, DatalogProgram>(
            "horn-to-datalog", "function-free-horn", "datalog", HornArrows.ToDatalog),
        new Translation<DatalogProgram, HornProgram>("datalog-to-horn", "datalog", "horn", HornArrows.FromDatalog),

        // To and from IND and dynamic logic
        .. IndArrows.All,

        // Propositional logic and its normal forms
        .. PropArrows.All,

        // To and from relational algebra
        .. AlgebraArrows.All,

        // Turing machines to the list language
        new Translation<TuringMachine, RllProgram>("tm-to-rll", "tm", "rll", MachineQuery.Compile),
    ];
}
