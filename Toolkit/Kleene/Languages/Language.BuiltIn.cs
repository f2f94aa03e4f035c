using Kleene.Datalog;
using Kleene.Horn.Clauses;
using Kleene.Ind;
using Kleene.Logic;
using Kleene.Rll;
using Kleene.Rll.Machines;
using Formula = Kleene.Temporal.Formula;

namespace Kleene.Languages;

public abstract partial class Language
{
    /// <summary>Every built-in language. Those that have no property here are found by name.</summary>
    public static IReadOnlyList<Language> All => LanguageTable.All;

    /// <summary>Datalog, with negation and <c>forall</c>.</summary>
    public static Language<DatalogProgram> Datalog => field ??= Named<DatalogProgram>("datalog");

    /// <summary>Datalog without recursion through negation.</summary>
    public static Language<DatalogProgram> Stratified => field ??= Named<DatalogProgram>("stratified");

    /// <summary>Datalog LITE.</summary>
    public static Language<DatalogProgram> Lite => field ??= Named<DatalogProgram>("lite");

    /// <summary>The fragment of Datalog LITE that says what CTL says.</summary>
    public static Language<DatalogProgram> Ctlog => field ??= Named<DatalogProgram>("ctlog");

    /// <summary>Modal logic.</summary>
    public static Language<Formula> Modal => field ??= Named<Formula>("modal");

    /// <summary>Computation tree logic.</summary>
    public static Language<Formula> Ctl => field ??= Named<Formula>("ctl");

    /// <summary>Linear temporal logic.</summary>
    public static Language<Formula> Ltl => field ??= Named<Formula>("ltl");

    /// <summary>CTL*.</summary>
    public static Language<Formula> CtlStar => field ??= Named<Formula>("ctlstar");

    /// <summary>The modal mu-calculus.</summary>
    public static Language<Formula> Mu => field ??= Named<Formula>("mu");

    /// <summary>Propositional logic.</summary>
    public static Language<Prop.Formula> Prop => field ??= Named<Prop.Formula>("prop");

    /// <summary>First-order logic.</summary>
    public static Language<OpenFormula> FirstOrder => field ??= Named<OpenFormula>("first-order");

    /// <summary>First-order logic with least and greatest fixpoints.</summary>
    public static Language<OpenFormula> FixpointLogic => field ??= Named<OpenFormula>("fo");

    /// <summary>The guarded fragment of first-order logic.</summary>
    public static Language<OpenFormula> Guarded => field ??= Named<OpenFormula>("guarded");

    /// <summary>First-order dynamic logic.</summary>
    public static Language<OpenFormula> Dynamic => field ??= Named<OpenFormula>("dynamic");

    /// <summary>Horn clauses, as Prolog has them.</summary>
    public static Language<HornProgram> Horn => field ??= Named<HornProgram>("horn");

    /// <summary>Horn clauses without cuts, negation and built-in predicates.</summary>
    public static Language<HornProgram> PureHorn => field ??= Named<HornProgram>("pure-horn");

    /// <summary>Clauses that may also have the head <c>a ; b</c> or <c>false</c>.</summary>
    public static Language<HornProgram> Clauses => field ??= Named<HornProgram>("clauses");

    /// <summary>Harel and Kozen's language IND.</summary>
    public static Language<IndProgram> Ind => field ??= Named<IndProgram>("ind");

    /// <summary>IND programs in which control never comes back to a statement.</summary>
    public static Language<IndProgram> LoopFreeInd => field ??= Named<IndProgram>("loop-free-ind");

    /// <summary>Relational algebra, with transitive closure.</summary>
    public static Language<Algebra.AlgebraProgram> Ra => field ??= Named<Algebra.AlgebraProgram>("ra");

    /// <summary>The list language RLL.</summary>
    public static Language<RllProgram> Rll => field ??= Named<RllProgram>("rll");

    /// <summary>Primitive recursion on lists: the syntax of RLL, with functions of any level.</summary>
    public static Language<RllProgram> Prl => field ??= Named<RllProgram>("prl");

    /// <summary>Turing machines with a polynomial clock, whose tape holds a list.</summary>
    public static Language<TuringMachine> TuringMachines => field ??= Named<TuringMachine>("tm");
}
