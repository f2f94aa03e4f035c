using Kleene.Core;

namespace Kleene.Rll.Binding;

/// <summary>The functions of a program, by name. Definitions may stand in any order, but form no cycle.</summary>
internal sealed class Module
{
    private readonly Dictionary<string, Definition> definitions = [];
    private readonly Dictionary<string, Defined?> bound = [];
    private readonly List<string> unfinished = [];

    private Module(RllProgram program)
    {
        Program = program;
    }

    public RllProgram Program { get; }

    /// <summary>The imported functions and then the program's own, as they are written.</summary>
    public IEnumerable<Defined> Functions => Program.Imports
        .Concat(Program.Definitions.Select(definition => definition.Name))
        .Select(name => bound.GetValueOrDefault(name.Text))
        .OfType<Defined>();

    public IEnumerable<string> Names => bound.Keys.Union(definitions.Keys);

    public static Module? Bind(RllProgram program, Budget budget, DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var module = new Module(program);
        module.Declare(diagnostics);
        var binder = new Binder(module, isQuery: false, budget, diagnostics);
        foreach (var definition in module.definitions.Values)
        {
            module.Resolve(definition.Name, binder, diagnostics);
        }

        return diagnostics.ErrorCount == errorsBefore ? module : null;
    }

    public bool Has(string name) => bound.ContainsKey(name) || definitions.ContainsKey(name);

    public Defined? Find(string name) => bound.GetValueOrDefault(name);

    /// <summary>Binds a definition when it is first needed. Null if a mistake in it has been reported.</summary>
    public Defined? Resolve(Name name, Binder binder, DiagnosticBag diagnostics)
    {
        if (bound.TryGetValue(name.Text, out var known))
        {
            return known;
        }

        if (unfinished.Contains(name.Text))
        {
            diagnostics.CyclicDefinitions(name.Span, [.. unfinished.SkipWhile(other => other != name.Text), name.Text]);
            return null;
        }

        var definition = definitions[name.Text];
        unfinished.Add(name.Text);
        var body = RecursionShape.Resolve(definition, diagnostics) is { } function ? binder.Function(function) : null;
        unfinished.RemoveAt(unfinished.Count - 1);
        return bound[name.Text] = body is null ? null : new Defined(name.Text, body, definition.Span);
    }

    private void Declare(DiagnosticBag diagnostics)
    {
        foreach (var name in Program.Imports)
        {
            bound[name.Text] = Library.Module.Find(name.Text);
            if (bound[name.Text] is null)
            {
                diagnostics.NotInLibrary(name.Span, name.Text, Library.Module.Names);
            }
        }

        foreach (var definition in Program.Definitions)
        {
            var name = definition.Name;
            if (BaseFunctions.ByName.ContainsKey(name.Text) || Macros.Function(name) is not null)
            {
                diagnostics.BuiltInRedefined(name.Span, name.Text);
            }
            else if (bound.ContainsKey(name.Text) || !definitions.TryAdd(name.Text, definition))
            {
                diagnostics.FunctionDefinedTwice(name.Span, name.Text);
            }
        }
    }
}
