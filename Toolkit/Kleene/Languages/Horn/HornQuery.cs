using Kleene.Core;
using Kleene.Horn;
using Kleene.Horn.Resolution;
using Kleene.Horn.State;

namespace Kleene.Languages;

/// <summary>A Prolog text and the goal that is asked of it. The facts of a structure are further clauses.</summary>
internal sealed class HornQuery(Language language, HornProgram program, Question question) : GoalQuery
{
    // What an answer costs until it is printed, reckoned generously: its text is copied several times on the way.
    private const int BytesPerRow = 160;
    private const int BytesPerCharacter = 16;

    private IReadOnlyList<Membership>? memberships;
    private Signature? inputs;

    public override Language Language => language;

    public override int Arity => question.Variables.Count;

    internal override HornProgram Program => program;

    internal override Question Question => question;

    /// <summary>True if neither the user nor the program said what to ask, so that the reader chose.</summary>
    public bool IsQuestionGuessed { get; init; }

    public override string Goal => HornPrinter.PrintQuestion(question.Goal, program.Operators);

    public override Signature Inputs => inputs ??= new((program with { Question = question.Goal }).Undefined());

    public override IReadOnlyList<string> Engines => HornSearch.Engines;

    internal override IEnumerable<(RelationSymbol Symbol, SourceSpan Span)> Definitions =>
        program.Clauses.Select(clause => (clause.Head.Symbol, clause.Head.Span));

    internal override bool DefinesItsGoal => question.Goal is not Compound { Name: not "phrase" } goal
        || goal.ControlOf() != Control.None
        || Definitions.Any(own => own.Symbol == goal.Symbol);

    /// <summary>
    /// Whether a file of data is read as Prolog, whose facts may hold any terms, and not as a structure.
    /// </summary>
    internal override bool TakesItself(string path) =>
        path.EndsWith(language.Extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>The query with the clauses of such files after its own.</summary>
    internal override Query? Given(
        DataFiles files, Func<string, SourceText?> read, Budget budget, DiagnosticBag diagnostics)
    {
        var whole = program;
        foreach (string path in files.Paths.Where(TakesItself))
        {
            if (read(path) is not { } source
                || HornParser.Parse(source, diagnostics, budget.Limits, whole.Operators) is not { } more)
            {
                return null;
            }

            whole = more with
            {
                Clauses = [.. whole.Clauses, .. more.Clauses],
                Tabled = [.. whole.Tabled.Union(more.Tabled)],
                Dynamic = [.. whole.Dynamic.Union(more.Dynamic)],
                Directives =
                [
                    .. whole.Directives,
                    .. more.Directives.Select(one =>
                        one with { ClausesBefore = whole.Clauses.Count + one.ClausesBefore }),
                ],
                Question = program.Question,
            };
        }

        return new HornQuery(language, whole, question) { IsQuestionGuessed = IsQuestionGuessed };
    }

    internal override Listing? List(
        Structure data,
        string engine,
        Strategy strategy,
        ListingRequest request,
        Budget budget,
        DiagnosticBag diagnostics)
    {
        int priority = request.AsEquations ? TermPrinter.Value : Operator.Highest;
        return Search(data, engine, strategy, request, (value, print) => print(value, priority), budget, diagnostics);
    }

    internal override IEnumerable<RelationSymbol> Called()
    {
        var clauses = program.Clauses.ToLookup(clause => clause.Head.Name);
        HashSet<string> named = [];
        var waiting = new Stack<Term>([question.Goal]);
        while (waiting.TryPop(out var term))
        {
            var names = Terms.Subterms(term, meter: null).Select(part => part.Term).OfType<Compound>();
            names.Select(part => part.Name).Where(named.Add).SelectMany(name => clauses[name]).ToList()
                .ForEach(clause => waiting.Push(clause.Body));
        }

        return Inputs.Symbols.Except(program.Dynamic).Where(symbol => named.Contains(symbol.Name));
    }

    internal override Query? InLeastModel(Budget budget) => HornArrows.ToDatalog(this, budget, new DiagnosticBag());

    internal override bool IsRunnable(DiagnosticBag diagnostics)
    {
        var general = program.Clauses.FirstOrDefault(clause => !clause.IsDefinite);
        if (general is not null)
        {
            diagnostics.NotAProgram(general);
        }

        return general is null;
    }

    internal override bool IsPure(DiagnosticBag diagnostics)
    {
        var obstacle = HornFragments.Impurity(program with { Clauses = [.. program.Clauses, question.AsClause] });
        if (obstacle is not null)
        {
            diagnostics.NotPure(obstacle);
        }
        else
        {
            program.Directives.ToList().ForEach(directive => diagnostics.GoalPassedOver(directive.Span));
        }

        return obstacle is null;
    }

    internal override string Print() => HornPrinter.Print(program);

    internal override IReadOnlyList<Membership> Classify() => memberships ??= HornFragments.Classify(program);

    internal override Explanation? Explain(Structure structure, Budget budget, DiagnosticBag diagnostics)
    {
        var explainer = new HornExplainer(new Procedures(program, structure), question, Strategy.Prolog, budget);
        var explanation = IsRunnable(diagnostics)
            ? GoalException.Report(() => explainer.Explain(wantsTree: false), diagnostics)
            : null;
        return explainer.Limit is { } limit ? throw limit : explanation;
    }

    /// <summary>
    /// A predicate that the data lacks is an error when it is called, so there is nothing to warn of.
    /// </summary>
    internal override void WarnOfMismatches(Structure data, DiagnosticBag diagnostics)
    {
    }

    internal override Staging? Stages(Structure structure, Budget budget, DiagnosticBag diagnostics)
    {
        const string Note = "The clauses are applied from the facts up, as in Datalog.";
        return Staging.OfTranslation(this, "datalog", _ => Note, structure, budget, diagnostics);
    }

    /// <summary>In a table an atom stands as its name, like any element, and another term as it is written.</summary>
    private protected override Answer? Run(Structure structure, string engine, Budget budget, DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var listing = Search(structure, engine, Strategy.Prolog, new ListingRequest(), AsElement, budget, diagnostics);
        if (listing is null || diagnostics.ErrorCount > errorsBefore)
        {
            return null;
        }

        if (listing.Limit is { } limit)
        {
            throw limit;
        }

        var domain = new Domain([.. listing.Rows.Concat(listing.UndefinedRows).SelectMany(row => row).Distinct()]);
        var truths = TableOf(listing.Rows);
        return new Answer(truths, TableOf(listing.UndefinedRows.Where(row => !truths.Contains(row))))
        {
            Found = listing.Rows,
        };

        static string AsElement(Term value, Func<Term, int, string> print) =>
            value is Compound { Arity: 0 } atom ? atom.Name : print(value, Operator.Highest);

        Table TableOf(IEnumerable<IReadOnlyList<string>> rows) =>
            new(domain, Relation.Of(Arity, rows.Select(row => row.Select(name => domain.Find(name)!.Value).ToArray())));
    }

    private Listing? Search(
        Structure data,
        string engine,
        Strategy strategy,
        ListingRequest request,
        Func<Term, Func<Term, int, string>, string> show,
        Budget budget,
        DiagnosticBag diagnostics)
    {
        if (!IsRunnable(diagnostics) || (engine == HornSearch.Fixpoint && !IsPure(diagnostics)))
        {
            return null;
        }

        // A text whose directives do more than store facts says itself what is to be done, so nothing is guessed.
        bool isScript = request.RunsDirectives && IsQuestionGuessed && !program.Directives.All(Effects.OnlyStores);
        var output = new Transcript();
        var loading = request.RunsDirectives ? new Loading(runsMain: isScript) : null;
        var meter = new Meter(budget) { Output = output, Loading = loading };
        Compound? condition = null;
        var listing = new Listing(isScript ? [] : [.. question.Variables.Select(variable => variable.Name)])
        {
            Guess = IsQuestionGuessed && !isScript ? Goal : null,
            IsOfDirectives = isScript,
        };
        var search = new HornSearch(
            program, data, isScript ? new Question(Controls.Fail) : question, engine, strategy, meter);
        Diagnostic? error = null;
        try
        {
            using var solutions = search.Solutions.GetEnumerator();
            while (listing.Count + listing.UndefinedCount != request.Most)
            {
                if (!solutions.MoveNext())
                {
                    listing.IsComplete = true;
                    break;
                }

                var (values, isUndefined, waiting) = solutions.Current;
                condition ??= waiting;
                KeepOutput();
                if (!request.OnlyCount)
                {
                    (isUndefined ? listing.UndefinedRows : listing.Rows).Add(RowOf(values, show, meter));
                }

                listing.Count += isUndefined ? 0 : 1;
                listing.UndefinedCount += isUndefined ? 1 : 0;
            }
        }
        catch (LimitReachedException limit)
        {
            listing.Limit = search.Blame(limit, budget.Limits);
        }
        catch (GoalException fault)
        {
            (listing.HaltStatus, listing.IsComplete) = (fault.HaltStatus, fault.HaltStatus is not null);
            error = listing.IsComplete ? null : fault.ToDiagnostic();
        }

        KeepOutput();
        listing.HaltStatus ??= isScript ? loading!.HaltStatus : null;
        loading?.Faults.ForEach(fault => diagnostics.Add(
            isScript ? fault : new Diagnostic(Severity.Warning, fault.Code, fault.Span, fault.Message, fault.Remedy)));
        if (error is not null)
        {
            diagnostics.Add(error);
            return listing.Count + listing.UndefinedCount + listing.Output.Count == 0 ? null : listing;
        }

        if (condition is not null)
        {
            diagnostics.Conditional(condition);
        }

        if (output.IsCut)
        {
            diagnostics.OutputCut();
        }

        return listing;

        void KeepOutput()
        {
            if (output.Take() is { Length: > 0 } text)
            {
                listing.Output.Add((listing.Rows.Count, text));
            }
        }
    }

    private string[] RowOf(Compound values, Func<Term, Func<Term, int, string>, string> show, Meter meter)
    {
        var printer = new TermPrinter(meter.HasState ? meter.Operators : program.Operators, keepsNames: false);
        meter.Keep(BytesPerRow);
        return Array.ConvertAll(values.Arguments, value => show(value, Write));

        string Write(Term value, int priority)
        {
            // A text that is cut here is too long for the room that is left, so it is never shown.
            long room = Math.Min((meter.Most - meter.Kept) / BytesPerCharacter, int.MaxValue / 2);
            string text = printer.Print(value, priority, (int)room);
            meter.Keep(Meter.Node + ((long)BytesPerCharacter * text.Length));
            meter.Visit(4L * text.Length);
            return text;
        }
    }
}
