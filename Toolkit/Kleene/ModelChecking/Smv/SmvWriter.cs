using System.Collections;
using System.Text;
using Kleene.Core;
using Kleene.Formats.Export;
using Kleene.ModelChecking.Smv.Syntax;
using Kleene.Temporal;

namespace Kleene.ModelChecking.Smv;

/// <summary>
/// Writes a Kripke structure as a module with one variable, whose values are the states. The transitions are a TRANS
/// constraint and not an assignment, so that a state without a successor stays one.
/// </summary>
internal sealed class SmvWriter
{
    private const int NamesPerLine = 12;

    // NuSMV and nuXmv reserve these besides the words that Kleene's reader knows.
    private static readonly HashSet<string> AlsoReserved =
    [
        .. ("COMPID CONSTARRAY FUN ITYPE NEXTWFF READ WRITE Integer Real Word floor typeof main running PARSYNTH SAT "
            + "VALID URGENT Clock clock noncontinuous time time_since time_until at_next at_last acos asin atan cos "
            + "exp ln pi pow sin sqrt tan").Split(' '),
    ];

    private readonly KripkeStructure model;
    private readonly Dictionary<string, string> propositions;
    private readonly Dictionary<string, string> states;
    private readonly string variable;
    private readonly StringBuilder text = new();

    private SmvWriter(VerificationTask task)
    {
        model = task.Model;
        var given = model.Propositions.Keys.Where(name => name != KripkeStructure.InitialRelation);
        var asked = task.Specifications.SelectMany(specification => specification.Formula.Propositions());
        propositions = PlainNames.For(given.Concat(asked).Order(StringComparer.Ordinal), "p", IsReserved, []);
        states = PlainNames.For(model.States.Names, "s", IsReserved, propositions.Values);
        variable = new FreshNames([.. propositions.Values, .. states.Values]).Next("state");
    }

    public static ExportedText? Write(VerificationTask task, Budget budget, DiagnosticBag diagnostics)
    {
        if (task.Model.States.Count == 0)
        {
            diagnostics.NoStates();
            return null;
        }

        int errorsBefore = diagnostics.ErrorCount;
        var writer = new SmvWriter(task);
        writer.WriteModel();
        var formulas = new SmvFormulaWriter(writer.text, writer.propositions, budget, diagnostics);
        foreach (var specification in task.Specifications)
        {
            formulas.Write(specification);
        }

        return diagnostics.ErrorCount > errorsBefore ? null : new("--", [.. writer.Notes()], writer.text.ToString());
    }

    private static bool IsReserved(string word) => Vocabulary.IsReserved(word) || AlsoReserved.Contains(word);

    private IEnumerable<string> Notes() =>
    [
        .. model.Actions.Count == 0 ? [] : new[] { "Named actions are left out, as CTL and LTL do not see them." },
        .. PlainNames.Changes(propositions, "proposition"),
        .. PlainNames.Changes(states, "state"),
    ];

    private void WriteModel()
    {
        var all = Enumerable.Range(0, model.States.Count);
        text.Append($"MODULE main\nVAR\n  {variable} : {Set(all)};\n");
        text.Append($"INIT\n  {Among(variable, model.Initial)}\nTRANS\n  case\n");
        foreach (int state in all)
        {
            string step = Among($"next({variable})", model.Transitions.Successors(state).ToArray());
            text.Append($"    {variable} = {states[model.States[state]]} : {step};\n");
        }

        text.Append("  esac\n").Append(propositions.Count == 0 ? "" : "DEFINE\n");
        foreach (var (name, spelling) in propositions)
        {
            var holds = model.Propositions.GetValueOrDefault(name) ?? new BitArray(model.States.Count);
            text.Append($"  {spelling} := {Among(variable, [.. all.Where(holds.Get)])};\n");
        }
    }

    private string Among(string value, IReadOnlyList<int> members) =>
        members.Count == 0 ? "FALSE" : $"{value} in {Set(members)}";

    private string Set(IEnumerable<int> members)
    {
        var lines = members.Distinct().Order().Select(state => states[model.States[state]]).Chunk(NamesPerLine);
        return $"{{{string.Join(",\n      ", lines.Select(line => string.Join(", ", line)))}}}";
    }
}
