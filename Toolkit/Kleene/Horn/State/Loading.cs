using Kleene.Core;

namespace Kleene.Horn.State;

/// <summary>
/// Runs a program's directives, as Prolog does while it loads the text. A search that is shown to its user has one of
/// these, and runs them all. Any other runs only those that prepare the database, and drops what they write.
/// </summary>
internal sealed class Loading(bool runsMain)
{
    /// <summary>The directives that failed or raised an error. Loading goes on after each.</summary>
    public List<Diagnostic> Faults { get; } = [];

    /// <summary>The argument of the <c>halt</c> that ended the directives, if one did.</summary>
    public long? HaltStatus { get; private set; }

    /// <summary>Gives a search a fresh state, and prepares it by proving each directive once.</summary>
    public static void Start(Procedures procedures, Meter meter, Func<Question, bool> proves)
    {
        meter.Restart(procedures);
        if (meter.Loading is { } shown)
        {
            shown.Run(procedures.Program.Directives, meter, proves);
        }
        else if (procedures.Preparing.Count > 0)
        {
            var output = meter.Output;
            meter.Output = null;
            new Loading(runsMain: false).Run(procedures.Preparing, meter, proves);
            meter.Output = output;
        }
    }

    private void Run(IReadOnlyList<Directive> directives, Meter meter, Func<Question, bool> proves)
    {
        if (directives.Count == 0)
        {
            return;
        }

        // A directive finds a dynamic predicate with the clauses above it. Those below are added when they are read.
        var program = meter.Procedures!.Program;
        var inPlace = directives.Where(directive => !directive.IsInitialization).ToList();
        int read = inPlace.Count == 0 ? program.Clauses.Count : inPlace[0].ClausesBefore;
        var dynamic = program.Dynamic.ToHashSet();
        var late = program.Clauses.Skip(read).Select(clause => clause.Head.Symbol)
            .Where(dynamic.Contains).ToHashSet();

        // The facts of the data stay, and are there from the start.
        var counts = program.Clauses.CountBy(clause => clause.Head.Symbol).ToDictionary();
        foreach (var symbol in late)
        {
            var procedure = meter.State.Find(symbol)!;
            procedure.All.Take(counts[symbol]).ToList().ForEach(procedure.Remove);
        }

        Add(..read);
        foreach (var directive in inPlace)
        {
            Add(read..directive.ClausesBefore);
            read = directive.ClausesBefore;
            Obey(directive, meter, proves);
        }

        Add(read..);
        directives.Where(directive => directive.IsInitialization && (runsMain || !directive.IsMain))
            .OrderBy(directive => directive.IsMain)
            .ToList()
            .ForEach(directive => Obey(directive, meter, proves));

        void Add(Range range)
        {
            foreach (var clause in program.Clauses.Take(range).Where(clause => late.Contains(clause.Head.Symbol)))
            {
                (meter.State.Find(clause.Head.Symbol) ?? meter.State.Create(clause.Head.Symbol)).Add(clause, false);
            }
        }
    }

    private void Obey(Directive directive, Meter meter, Func<Question, bool> proves)
    {
        var output = meter.Output;
        try
        {
            if (HaltStatus is null && !proves(new Question(directive.Body)))
            {
                Faults.Add(HornErrors.DirectiveFailed(directive));
            }
        }
        catch (GoalException fault) when (fault.HaltStatus is not null)
        {
            HaltStatus = fault.HaltStatus;
        }

        // Where nobody is told of it, a database that Kleene could not prepare must not pass for the program's.
        catch (GoalException fault) when (fault.Ball is not null || meter.Loading is not null)
        {
            Faults.Add(fault.ToDiagnostic());
        }

        meter.Output = output;
    }
}
