using Kleene.Core;
using Kleene.Logic;
using Kleene.Logic.Dynamic;

namespace Kleene.Languages;

/// <summary>Checks a formula that was built in C#, by reading its text and seeing that this says the same.</summary>
internal static class FormulaTrees
{
    public static Query? Check(
        OpenFormula tree, Language<OpenFormula> language, Limits limits, DiagnosticBag diagnostics)
    {
        if (tree.Body.FreeVariables().Except(tree.Columns.Names()).FirstOrDefault() is { } variable)
        {
            diagnostics.UnboundInTree("variable", variable, "Add it to the columns, or put a quantifier around it.");
            return null;
        }

        if (UnboundRelation(tree.Body, []) is { } relation)
        {
            diagnostics.UnboundInTree("relation", relation, "Put a Fixpoint around it, or make it an Atom.");
            return null;
        }

        var text = new SourceText(language.Name, language.Print(tree));
        var query = language.Formalism.Read(text, language, new ReadOptions(limits), diagnostics);
        if (query is not null && Flattened(language.SyntaxOf(query)) != Flattened(tree))
        {
            diagnostics.TreeWithoutText(text.Text);
            return null;
        }

        return query;
    }

    private static OpenFormula Flattened(OpenFormula tree) => tree with { Body = DynamicFormulas.Flattened(tree.Body) };

    private static string? UnboundRelation(Formula formula, string[] bound)
    {
        string[] inside = formula is Fixpoint(_, var definitions, _)
            ? [.. bound.Union(definitions.Select(definition => definition.Relation))]
            : bound;
        return formula is FixpointAtom(var relation, _) && !bound.Contains(relation)
            ? relation
            : formula.Children().Select(child => UnboundRelation(child, inside)).FirstOrDefault(name => name != null);
    }
}
