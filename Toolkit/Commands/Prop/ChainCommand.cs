using System.CommandLine;
using Kleene.Checking.Prop;
using Kleene.Commands.Views;
using Kleene.Core;
using Kleene.Prop;

namespace Kleene.Commands.Prop;

internal sealed class ChainCommand : Subcommand
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "Propositional formulas with ≡ or = between them, or one on each line; - for standard input.",
    };

    public ChainCommand()
        : base("chain", "Checks a chain of equivalences step by step.", "steps.prop")
    {
        Arguments.Add(file);
    }

    public override bool IsOneJob => true;

    public override ExitStatus Execute(Invocation invocation)
    {
        if (invocation.Read(invocation.Get(file)) is not { } source)
        {
            return ExitStatus.BadInput;
        }

        var chain = Chain.In(source);
        if (chain is null && PropParser.Parse(source, invocation.Diagnostics, invocation.Limits) is not null)
        {
            invocation.Diagnostics.NoChain(source.Beginning);
        }

        if (chain?.Parse(invocation.Limits, invocation.Diagnostics) is not { } formulas)
        {
            return ExitStatus.BadInput;
        }

        var bad = BadStep.FirstIn(formulas, assumed: [], invocation.Budget);
        Show(invocation, chain, bad);
        return bad is null ? ExitStatus.Done : ExitStatus.Refuted;
    }

    private static void Show(Invocation invocation, Chain chain, BadStep? bad)
    {
        int steps = chain.Members.Count - 1;
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json =>
            {
                json.WriteString("verdict", bad is null ? "equivalent" : "different");
                json.WriteNumber("steps", steps);
                if (bad is not null)
                {
                    json.WriteNumber("step", bad.Number);
                    json.WriteNumber("line", chain.Members[bad.Number].Line);
                    EquivalenceView.WriteValuation(json, bad.Valuation);
                }
            });
        }
        else if (bad is null)
        {
            invocation.WriteLine($"equivalent: each step is an equivalence ({Plural.Of(steps, "step")}).");
        }
        else
        {
            invocation.WriteLine($"different: step {bad.Number} of {steps} is no equivalence.");
            invocation.Write(DiagnosticPrinter.Excerpt(chain.Members[bad.Number]));
            invocation.WriteLine(string.Join('\n', bad.Lines()));
        }
    }
}
