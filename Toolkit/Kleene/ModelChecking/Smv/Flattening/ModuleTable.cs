using Kleene.Core;
using Kleene.ModelChecking.Smv.Syntax;

namespace Kleene.ModelChecking.Smv.Flattening;

/// <summary>
/// The modules of a model. Those that main needs exist, get the right arguments and do not contain themselves.
/// </summary>
internal sealed class ModuleTable
{
    private readonly Dictionary<string, ModuleSyntax> modules = [];
    private readonly Dictionary<string, List<Declaration>> bodies = [];
    private readonly List<string> unfinished = [];
    private readonly DiagnosticBag diagnostics;
    private readonly Budget budget;

    private ModuleTable(DiagnosticBag diagnostics, Budget budget)
    {
        this.diagnostics = diagnostics;
        this.budget = budget;
    }

    public ModuleSyntax Main => modules["main"];

    public ModuleSyntax this[Identifier name] => modules[name.Name];

    public static ModuleTable? Of(IReadOnlyList<ModuleSyntax> declared, DiagnosticBag diagnostics, Budget budget)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var table = new ModuleTable(diagnostics, budget);
        foreach (var module in declared.Where(module => !table.modules.TryAdd(module.Name.Name, module)))
        {
            diagnostics.DeclaredTwice(module.Name.Span, module.Name.Name, table[module.Name].Name.Span);
        }

        if (!table.modules.TryGetValue("main", out var main))
        {
            diagnostics.NoMain(declared[0].Name.Span);
        }
        else if (main.Parameters.Count > 0)
        {
            diagnostics.MainWithParameters(main.Parameters[0].Span);
        }
        else
        {
            table.Expand(main);
        }

        return diagnostics.ErrorCount > errorsBefore ? null : table;
    }

    /// <summary>The declarations of a module, with those of each ISA in its place.</summary>
    public IReadOnlyList<Declaration> BodyOf(ModuleSyntax module) => bodies[module.Name.Name];

    private List<Declaration> Expand(ModuleSyntax module)
    {
        if (unfinished.Count > budget.Limits.Nesting)
        {
            throw CoreErrors.NestedTooDeeply(module.Name.Span, budget.Limits.Nesting);
        }

        List<Declaration> body = [];
        unfinished.Add(module.Name.Name);
        foreach (var declaration in module.Body)
        {
            if (declaration is VariableDeclaration { Type.Innermost: ModuleType type } variable)
            {
                Use(type.Module, type.Arguments.Count);
                if (variable.Kind != VariableKind.State)
                {
                    diagnostics.InstanceOutsideVar(type.Span);
                }
            }

            var added = declaration is Inclusion inclusion ? Use(inclusion.Module, 0) : [declaration];
            budget.Spend(ModelChecking.Smv.Terms.TermFactory.StepsPerTerm * (long)added.Count);
            body.AddRange(added);
        }

        unfinished.RemoveAt(unfinished.Count - 1);
        return bodies[module.Name.Name] = body;
    }

    private List<Declaration> Use(Identifier name, int argumentCount)
    {
        if (!modules.TryGetValue(name.Name, out var module))
        {
            diagnostics.NoSuchModule(name, modules.Keys);
            return [];
        }

        if (unfinished.IndexOf(name.Name) is >= 0 and var start)
        {
            diagnostics.RecursiveModule(name.Span, unfinished[start..]);
            return [];
        }

        if (argumentCount != module.Parameters.Count)
        {
            diagnostics.WrongArgumentCount(name.Span, name.Name, module.Parameters.Count, argumentCount);
        }

        return bodies.GetValueOrDefault(name.Name) ?? Expand(module);
    }
}
