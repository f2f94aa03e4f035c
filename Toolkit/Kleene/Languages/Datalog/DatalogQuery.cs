using Kleene.Core;
using Kleene.Datalog;
using Kleene.Datalog.Clingo;
using Kleene.Traversal;

namespace Kleene.Languages;

/// <summary>
/// A safe program, and the atom that is asked of it. The answer has a column for each variable of the atom.
/// </summary>
internal sealed class DatalogQuery(Language language, DatalogProgram program, Atom question) : RelationQuery
{
    private static readonly string[] EngineNames = [.. DatalogEngines.Names, .. TraversalEngine.Names];

    // A claim evaluates one query on thousands of structures.
    private PreparedProgram? whole;
    private PreparedProgram? needed;

    /// <summary>Asks for a whole predicate. One that the program never mentions is an empty set of elements.</summary>
    public DatalogQuery(Language language, DatalogProgram program, string answerPredicate)
        : this(language, program, AllOf(answerPredicate, program))
    {
    }

    public override Language Language => language;

    public override int Arity => question.FreeVariables().Distinct().Count();

    public DatalogProgram Program => program;

    public Atom Question => question;

    /// <summary>The program, saying what is asked.</summary>
    public DatalogProgram Syntax => field ??= program with { Question = question };

    /// <summary>True if neither the user nor the program said what to ask, so that the reader chose.</summary>
    public bool IsQuestionGuessed { get; init; }

    internal override string? GuessedPredicate => IsQuestionGuessed ? Goal : null;

    /// <summary>The answer predicate; or the whole atom, if that selects only a part of it.</summary>
    public override string Goal =>
        question.AsksForAll() ? question.Predicate : DatalogPrinter.Print(question, program.Dialect);

    public override Signature Inputs => field ??= program.Inputs().Union(new Signature(
        program.Declarations.Where(relation => relation.Has(Direction.Input)).Select(relation => relation.Symbol)));

    public override IReadOnlyList<string> Engines => EngineNames;

    /// <summary>For a whole predicate, those of its first rule.</summary>
    internal override IReadOnlyList<string> ColumnNames =>
    [
        .. program.Rules.Select(rule => rule.Head)
            .Where(head => question == Questions.ForAll(head.Symbol) && head.AsksForAll())
            .FirstOrDefault(question).FreeVariables().Distinct().Select(variable => variable.Name),
    ];

    internal override IEnumerable<(RelationSymbol Symbol, SourceSpan Span)> Definitions =>
        program.Rules.Where(rule => !rule.Head.IsDomain).Select(rule => (rule.Head.Symbol, rule.Head.Span));

    internal override bool DefinesItsGoal => Definitions.Any(own => own.Symbol == question.Symbol);

    internal override DatalogProgram DataLayout => program;

    private DatalogFragments Classifier => field ??= new(program);

    private PreparedProgram Whole => whole ??= new(program);

    private PreparedProgram Needed => needed ??= Below([question.Predicate]);

    private Rule[] OwnConstraints => field ??= [.. Constraints.Of(program)];

    /// <summary>
    /// The relations that a run puts out: those with an <c>.output</c> or <c>.printsize</c>; or else the one that is
    /// asked for; or, if none is, all that are derived.
    /// </summary>
    public IReadOnlyList<Declaration> Outputs()
    {
        var declared = program.Declarations.Where(relation => relation.IsOutput).ToList();
        if (declared.Count > 0 || program.Dialect == Dialect.Clingo)
        {
            return declared;
        }

        var symbols = IsQuestionGuessed ? program.Derived().Union([question.Symbol]) : [question.Symbol];
        return [.. symbols.Select(Declaration.OutputOf)];
    }

    /// <summary>Evaluates the question and the outputs at once, and only what they depend on.</summary>
    public Model? EvaluateOutputs(Structure structure, string engine, Budget budget, DiagnosticBag diagnostics)
    {
        var part = Below(Outputs().Select(relation => relation.Predicate).Append(question.Predicate));
        return HasEngine(engine, diagnostics)
            ? EvaluatePart(part, only: null, structure, engine, budget, diagnostics)
            : null;
    }

    /// <summary>Evaluates only what the question needs.</summary>
    public Model? EvaluateQuestion(Structure structure, string engine, Budget budget, DiagnosticBag diagnostics) =>
        EvaluatePart(Needed, question, structure, engine, budget, diagnostics);

    /// <summary>
    /// Explains a fact by its path in the derived graph, under one of the traversal's engines. A fact that is false, or
    /// needs no recursion, has no such path, and is explained as usual.
    /// </summary>
    internal override Explanation? ExplainBy(
        string engine, Structure structure, Budget budget, DiagnosticBag diagnostics)
    {
        if (engine == AutoEngine)
        {
            return Explain(structure, budget, diagnostics);
        }

        if (!Takes(engine, Needed, diagnostics))
        {
            return null;
        }

        bool isGround = question.Arguments.All(term => term is Constant);
        var path = isGround ? TraversalExplainer.Explain(Needed, structure, question, engine, budget) : null;
        return path ?? Explain(structure, budget, diagnostics);
    }

    /// <summary>In Soufflé a full stop also begins a directive.</summary>
    internal override int? CountRules(TokenizedText text) => program.Dialect == Dialect.Souffle
        ? program.Rules.DistinctBy(rule => rule.Span).Count()
        : base.CountRules(text);

    internal override bool CheckPortable(DiagnosticBag diagnostics) => Constraints.CheckPortable(program, diagnostics);

    internal override DatalogProgram AsRules(Budget budget) => program;

    internal override string Print() => DatalogPrinter.Print(program);

    internal override IReadOnlyList<Membership> Classify() => Classifier.Classify();

    internal override Membership? MembershipOf(string fragment) => Classifier.MembershipOf(fragment);

    internal override Explanation? Explain(Structure structure, Budget budget, DiagnosticBag diagnostics) =>
        DatalogExplainer.Explain(Needed.Program, structure, question, budget, diagnostics);

    internal override void WarnOfMismatches(Structure data, DiagnosticBag diagnostics)
    {
        DatalogWarnings.ReportMissingInputs(program, data, diagnostics);
        DatalogWarnings.ReportDataForDerived(program, data, diagnostics);
        if (program.Dialect == Dialect.Souffle)
        {
            DatalogWarnings.ReportUnquotedSymbols(question, program, data, diagnostics);
        }
    }

    internal override Staging? Stages(Structure structure, Budget budget, DiagnosticBag diagnostics) =>
        DatalogStages.Of(program, structure, budget, diagnostics);

    private protected override Answer? Run(Structure structure, string engine, Budget budget, DiagnosticBag diagnostics)
    {
        var model = EvaluateQuestion(structure, engine, budget, diagnostics);
        return model is null ? null : question.Select(model.AnswerFor(question.Symbol));
    }

    private static Atom AllOf(string predicate, DatalogProgram program) =>
        Questions.ForAll(new RelationSymbol(predicate, program.Predicates().ArityOf(predicate) ?? 1));

    /// <summary>Whatever is asked, every constraint must hold.</summary>
    private PreparedProgram Below(IEnumerable<string> predicates) =>
        Whole.Below(predicates.Concat(OwnConstraints.Select(constraint => constraint.Head.Predicate)));

    /// <summary>
    /// The model may lack those facts of an atom's predicate that do not match it, if only that is wanted.
    /// </summary>
    private Model? EvaluatePart(
        PreparedProgram part, Atom? only, Structure structure, string engine, Budget budget, DiagnosticBag diagnostics)
    {
        if (!Takes(engine, part, diagnostics))
        {
            return null;
        }

        try
        {
            var traversal = new TraversalEngine(engine, OwnConstraints.Length == 0 ? only : null);
            var model = DatalogEngines.Evaluate(part, structure, engine, budget, diagnostics, traversal.TryEvaluate);
            return model is not null && Constraints.Check(OwnConstraints, model, diagnostics) ? model : null;
        }
        catch (LimitReachedException limit) when (budget.Left == 0 && part.Graph.OpenRecursion() is { } rule)
        {
            throw EvaluationErrors.MayNeverEnd(rule, limit.Diagnostic);
        }
        catch (OutOfMemoryException)
        {
            if (part.Graph.OpenRecursion() is { } rule)
            {
                diagnostics.MayHaveFilledMemory(rule);
            }

            throw;
        }
    }

    /// <summary>A cycle through negation leaves the whole program without a meaning, wherever it is.</summary>
    private bool Takes(string engine, PreparedProgram part, DiagnosticBag diagnostics) =>
        DatalogEngines.HasMeaning(Whole.Graph, engine, diagnostics)
        && (!TraversalEngine.Names.Contains(engine) || TraversalEngine.Check(part.Graph, diagnostics));
}
