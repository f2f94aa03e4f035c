using Kleene.Core;
using Kleene.Formats;
using Kleene.Formats.Diagrams;

namespace Kleene.Languages;

/// <summary>
/// A checked text, with what is asked of it. It is a <see cref="RelationQuery"/>, a <see cref="GoalQuery"/> or a
/// <see cref="ListQuery"/>. Each can show its result on a structure as a table.
/// </summary>
public abstract class Query
{
    /// <summary>The engine that picks among the others. Every language has it.</summary>
    public const string AutoEngine = "auto";

    /// <summary>The engine that follows the definition and nothing else. Every language has it.</summary>
    public const string ReferenceEngine = "reference";

    private protected Query()
    {
    }

    /// <summary>The language that the text was read as, or translated to.</summary>
    public abstract Language Language { get; }

    /// <summary>The number of columns of an answer.</summary>
    public abstract int Arity { get; }

    /// <summary>The relations that the text reads from a structure.</summary>
    public abstract Signature Inputs { get; }

    /// <summary>The names of the ways to evaluate it. All give the same answers.</summary>
    public abstract IReadOnlyList<string> Engines { get; }

    /// <summary>What <c>--query</c> must be for the printed text to mean this query; null if it needs none.</summary>
    public virtual string? Goal => null;

    /// <summary>Whether the text speaks of infinite paths, and so is compared on total structures only.</summary>
    public virtual bool NeedsTotalStructure => false;

    /// <summary>Each fragment of the formalism, with what keeps the text out of it, if anything does.</summary>
    public IReadOnlyList<Membership> Fragments => DeepStack.Run(Classify);

    /// <summary>The number of names and operators in the printed text.</summary>
    public int Size => TokenizedText.Of(new SourceText(Language.Name, ToString()), Language).Size;

    /// <summary>The predicate that the reader chose, if neither the user nor the text said what to ask.</summary>
    internal virtual string? GuessedPredicate => null;

    /// <summary>Whether the text speaks of actions that it does not name, so that <see cref="Over"/> matters.</summary>
    internal virtual bool HasOpenLabels => false;

    internal Formalism Formalism => Language.Formalism;

    /// <summary>The number of arguments of the relation or the function.</summary>
    internal virtual int Width => Arity;

    /// <summary>What to check if the text has another <see cref="Width"/> than it should.</summary>
    internal virtual string AdviceOnWidth => "Check the head of the definition.";

    /// <summary>What to do about a <c>--query</c> that the text does not <see cref="Heeds"/>.</summary>
    internal virtual string AdviceOnGoal => Formalism.HasFreeVariables && Arity > 0
        ? "Leave it out, or give an element or a variable for each column, as in --query 'query(a, Y)'."
        : "Leave it out: the text has one answer.";

    /// <summary>The names of the inputs' columns, and their keys; null if the text does not say them.</summary>
    internal virtual Algebra.Schema? Schema => null;

    /// <summary>The variables that stand for the columns; null if the text has none for them.</summary>
    internal virtual IReadOnlyList<string>? ColumnNames => null;

    /// <summary>The predicates or functions that have a rule or a definition. A function's arity counts as 0.</summary>
    internal virtual IEnumerable<(RelationSymbol Symbol, SourceSpan Span)> Definitions => [];

    /// <summary>False if a library or the data stands in for the definition that is asked for.</summary>
    internal virtual bool DefinesItsGoal => true;

    /// <summary>The rules and declarations that say which files hold the data; null if the text has none.</summary>
    internal virtual Datalog.DatalogProgram? DataLayout => null;

    /// <summary>The query with its columns in the order of another's, if both know theirs by name.</summary>
    internal virtual Query ArrangedAs(Query other) => this;

    /// <summary>The same text, spelt as another language of its formalism spells it.</summary>
    internal virtual Query SpeltAs(Language other) => this;

    /// <summary>Whether a file of data is taken by <see cref="Given"/>, and is no part of the structure.</summary>
    internal virtual bool TakesItself(string path) => false;

    /// <summary>The query with those of some files that it takes itself; null if one has a mistake.</summary>
    internal virtual Query? Given(
        DataFiles files, Func<string, SourceText?> read, Budget budget, DiagnosticBag diagnostics) => this;

    /// <summary>The structure that a text of data stands for; null if it has a mistake.</summary>
    internal virtual Structure? ReadData(SourceText source, Limits limits, DiagnosticBag diagnostics) =>
        StructureReader.Read([source], header: false, diagnostics, limits);

    /// <summary>The query for models that have no actions but these and those that it names.</summary>
    internal virtual Query Over(IEnumerable<string> actions) => this;

    /// <summary>The number of rules, as the author of this text would count them; null if it has none.</summary>
    internal virtual int? CountRules(TokenizedText text) =>
        Formalism.HasRules ? text.All.Count(token => token.Is(".")) : null;

    /// <summary>Evaluates the query on a structure.</summary>
    /// <exception cref="InputException">The engine is unknown, or does not apply to this text.</exception>
    /// <exception cref="LimitReachedException">A limit came before the answer.</exception>
    public Answer Evaluate(Structure structure, string engine = AutoEngine, Limits? limits = null) =>
        Evaluate(structure, new Budget(limits ?? Limits.Default), engine);

    /// <summary>Evaluates the query as one part of a larger piece of work, such as a property.</summary>
    /// <exception cref="InputException">The engine is unknown, or does not apply to this text.</exception>
    /// <exception cref="LimitReachedException">The budget ran out.</exception>
    public Answer Evaluate(Structure structure, Budget budget, string engine = AutoEngine) =>
        DeepStack.Run(() => InputException.Require(diagnostics => Evaluate(structure, engine, budget, diagnostics)));

    /// <summary>
    /// The warnings that <c>kleene run</c> gives where a structure does not fit the text. Evaluation takes a relation
    /// that is missing, or has another number of columns, to be empty.
    /// </summary>
    public IReadOnlyList<Diagnostic> Mismatches(Structure structure) => DeepStack.Run(() =>
    {
        var warnings = new DiagnosticBag();
        WarnOfMismatches(structure, warnings);
        return warnings.ToList();
    });

    /// <summary>How each fixpoint of the text is reached on a structure.</summary>
    /// <exception cref="InputException">The text has no stages.</exception>
    public Staging Stages(Structure structure, Budget? budget = null) =>
        DeepStack.Run(() => InputException.Require(diagnostics => Stages(structure, budget ?? new(), diagnostics)));

    /// <summary>Why the query holds on a structure or does not, as <c>kleene explain</c> says it.</summary>
    /// <exception cref="InputException">The language has no explanations, or the query has columns.</exception>
    public Explanation Explain(Structure structure, Budget? budget = null) =>
        DeepStack.Run(() => InputException.Require(diagnostics => Explain(structure, budget ?? new(), diagnostics)));

    /// <summary>
    /// The text. Its language reads it back as this query, when it is also given the <see cref="Goal"/>.
    /// </summary>
    public sealed override string ToString() => DeepStack.Run(Print);

    internal Answer? Evaluate(Structure structure, string engine, Budget budget, DiagnosticBag diagnostics) =>
        HasEngine(engine, diagnostics) ? Run(structure, engine, budget, diagnostics) : null;

    /// <summary>False if a <c>--query</c> is passed over. One that only names the whole answer is not.</summary>
    internal virtual bool Heeds(string goal) => true;

    /// <summary>Reports an engine that the language lacks.</summary>
    internal bool HasEngine(string engine, DiagnosticBag diagnostics)
    {
        bool isKnown = Engines.Contains(engine);
        if (!isKnown)
        {
            diagnostics.UnknownEngine(default, engine, this);
        }

        return isKnown;
    }

    internal abstract string Print();

    /// <summary>
    /// One entry for each fragment of the formalism, among them every language that shares its syntax.
    /// </summary>
    internal abstract IReadOnlyList<Membership> Classify();

    /// <summary>One entry of <see cref="Classify"/>, or null if the fragment is of another formalism.</summary>
    internal virtual Membership? MembershipOf(string fragment) =>
        Classify().FirstOrDefault(entry => entry.Fragment == fragment);

    /// <summary>
    /// The classes that a text is in or not only on a given structure, such as that of halting programs.
    /// </summary>
    internal virtual IReadOnlyList<Membership>? ClassifyOn(
        Structure structure, Budget budget, DiagnosticBag diagnostics)
    {
        diagnostics.ClassifiedWithoutData(Language);
        return null;
    }

    /// <summary>A picture of the explanation.</summary>
    internal virtual Diagram? DrawExplanation(Structure structure, Budget budget, DiagnosticBag diagnostics)
    {
        diagnostics.NoPictures(Language);
        return null;
    }

    /// <summary>Why the goal, or the tuple that it names, holds on a structure or does not.</summary>
    internal virtual Explanation? Explain(Structure structure, Budget budget, DiagnosticBag diagnostics)
    {
        diagnostics.NoExplanations(Language);
        return null;
    }

    /// <summary>An explanation in the terms of an engine, if that has terms of its own.</summary>
    internal virtual Explanation? ExplainBy(
        string engine, Structure structure, Budget budget, DiagnosticBag diagnostics) =>
        Explain(structure, budget, diagnostics);

    /// <summary>How each fixpoint of the text is reached on a structure.</summary>
    internal virtual Staging? Stages(Structure structure, Budget budget, DiagnosticBag diagnostics)
    {
        diagnostics.NoStages(Language);
        return null;
    }

    /// <summary>Reports what any translation or comparison would lose, and tells whether there is nothing.</summary>
    internal virtual bool CheckPortable(DiagnosticBag diagnostics) => true;

    /// <summary>Warns where a user's data does not fit the text, as when it lacks a relation.</summary>
    internal virtual void WarnOfMismatches(Structure data, DiagnosticBag diagnostics)
    {
        foreach (var symbol in Inputs.Symbols.Except(data.Signature.Symbols).Take(DiagnosticBag.MostKept))
        {
            diagnostics.NotInData(symbol, data.Signature);
        }
    }

    private protected abstract Answer? Run(
        Structure structure, string engine, Budget budget, DiagnosticBag diagnostics);
}
