using System.Text.Json;
using Kleene.Core;
using Kleene.ModelChecking;
using Kleene.ModelChecking.Traces;
using Kleene.Temporal;
using Kleene.Temporal.Engines;

namespace Kleene.Commands.Views;

/// <summary>The JSON of <c>verify</c>. A trace is an array of steps, none of which is ever left out.</summary>
internal sealed class VerificationJson(Utf8JsonWriter json, KripkeStructure model)
{
    public static List<Verdict> Write(Invocation invocation, KripkeStructure model, Verifier verifier, bool listsStates)
    {
        List<Verdict> verdicts = [.. verifier.Verdicts()];
        invocation.WriteJson(json =>
        {
            json.WriteNumber("states", verifier.Reachable.Members().Count());
            var view = new VerificationJson(json, model);
            json.WriteObjects("results", verdicts, verdict => view.WriteVerdict(verdict, listsStates));
        });
        return verdicts;
    }

    private void WriteVerdict(Verdict verdict, bool listsStates)
    {
        json.WriteString("kind", verdict.Specification.Kind.Word());
        json.WriteString("formula", verdict.Specification.Text);
        json.WriteIfGiven("name", verdict.Specification.Name);
        json.WriteIfGiven("instance", verdict.Specification.Instance);
        json.WriteBoolean("holds", verdict.Holds);
        if (listsStates)
        {
            var names = verdict.Satisfying.Members().Select(state => model.States[state]);
            json.WriteStrings("satisfying", names.Order(Elements.DisplayOrder));
        }

        if (verdict.Trace is { } trace)
        {
            json.WritePropertyName(verdict.Holds ? "witness" : "trace");
            WriteTrace(trace);
        }
    }

    private void WriteTrace(Trace trace)
    {
        json.WriteStartArray();
        for (int place = 0; place < trace.Visits.Count; place++)
        {
            WriteVisit(trace, place);
        }

        if (trace.Return is var (move, target))
        {
            json.WriteStartObject();
            json.WriteNumber("backTo", target.Number);
            json.WriteString("state", model.States[target.State]);
            WriteMove(move);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void WriteVisit(Trace trace, int place)
    {
        var visit = trace.Visits[place];
        json.WriteStartObject();
        json.WriteNumber("step", visit.Number);
        json.WriteString("state", model.States[visit.State]);
        WriteValuations("values", model.DescribeState?.Invoke(visit.State) ?? []);
        if (visit.Arrival is { } arrival)
        {
            WriteMove(arrival);
        }

        if (visit.Remarks.Count > 0)
        {
            json.WriteStrings("notes", visit.Remarks.Select(remark => RemarkText.Of(remark, trace, place, model)));
        }

        if (visit.Branches.Count > 0)
        {
            json.WriteArray("branches", visit.Branches, WriteTrace);
        }

        if (visit.OmittedBranches > 0)
        {
            json.WriteNumber("omittedBranches", visit.OmittedBranches);
        }

        json.WriteEndObject();
    }

    private void WriteMove(Move move)
    {
        WriteValuations("via", move.Describe(model));
        if (move.IsBackward)
        {
            json.WriteBoolean("backwards", true);
        }
    }

    private void WriteValuations(string name, IReadOnlyList<Valuation> valuations)
    {
        if (valuations.Count > 0)
        {
            json.WriteStartObject(name);
            foreach (var (variable, value) in valuations)
            {
                json.WriteString(variable, value);
            }

            json.WriteEndObject();
        }
    }
}
