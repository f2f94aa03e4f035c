using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Formats.Export;

/// <summary>
/// Infers Soufflé's two types. Columns and variables between which a value can pass form a class. It holds numbers if
/// it is computed with, if it is ordered and not known to hold a name, or if it is known to hold numbers only.
/// </summary>
internal sealed class SouffleTypes
{
    private readonly Dictionary<(string Predicate, int Position), Class> columns = [];
    private readonly List<Class> classes = [];
    private readonly Dictionary<(Rule Rule, Comparison Comparison), Class> comparisons = [];

    public SouffleTypes(IEnumerable<Rule> rules, IEnumerable<RelationSymbol> inputs)
    {
        foreach (var input in inputs)
        {
            foreach (int position in Enumerable.Range(0, input.Arity))
            {
                ClassOf(input.Name, position).IsOpen = true;
            }
        }

        foreach (var rule in rules)
        {
            Learn(rule);
        }
    }

    public bool IsNumber(string predicate, int position) => ClassOf(predicate, position).Representative.IsNumber;

    public bool IsNumber(Rule rule, Comparison comparison) => comparisons[(rule, comparison)].Representative.IsNumber;

    /// <summary>
    /// Reports each class that must hold numbers and does not. Integers that are ordered must be numbers, since as
    /// symbols "10" would come before "9".
    /// </summary>
    public void Check(DiagnosticBag diagnostics)
    {
        foreach (var found in classes.Where(candidate => candidate.Representative == candidate))
        {
            if (found.Name is { } name && (found.Computed ?? (found.HasInteger ? found.Ordered : null)) is { } use)
            {
                diagnostics.NameAmongNumbers(use, name);
            }
        }
    }

    private void Learn(Rule rule)
    {
        Dictionary<Variable, Class> variables = [];
        foreach (var atom in rule.Occurrences().Select(use => use.Atom).Prepend(rule.Head))
        {
            foreach (var (position, argument) in atom.Arguments.Index())
            {
                Put(argument, ClassOf(atom.Predicate, position));
            }
        }

        foreach (var comparison in rule.Body.OfType<Comparison>().Distinct())
        {
            var sides = comparisons[(rule, comparison)] = NewClass();
            sides.Ordered = comparison.Comparator is Comparator.Equal or Comparator.NotEqual ? null : comparison.Span;
            Put(comparison.Left, sides);
            Put(comparison.Right, sides);
        }

        void Put(Term term, Class place)
        {
            switch (term)
            {
                case Variable variable when !variables.TryAdd(variable, place):
                    variables[variable].Representative.Absorb(place.Representative);
                    break;
                case Constant(var name):
                    long? integer = Elements.AsInteger(name);
                    place.Representative.HasInteger |= integer is not null;
                    place.Representative.Name ??= integer is >= int.MinValue and <= int.MaxValue ? null : name;
                    break;
                case Operation operation:
                    place.Representative.Computed ??= operation.Span;
                    Put(operation.Left, place);
                    Put(operation.Right, place);
                    break;
            }
        }
    }

    private Class ClassOf(string predicate, int position) =>
        columns.GetValueOrDefault((predicate, position)) ?? (columns[(predicate, position)] = NewClass());

    private Class NewClass()
    {
        classes.Add(new Class());
        return classes[^1];
    }

    /// <summary>Columns and variables that must have one type.</summary>
    private sealed class Class : Mergeable<Class>
    {
        /// <summary>A value that is no 32-bit number.</summary>
        public string? Name { get; set; }

        public bool HasInteger { get; set; }

        /// <summary>Whether it has a column of an input, which may hold anything.</summary>
        public bool IsOpen { get; set; }

        public SourceSpan? Computed { get; set; }

        public SourceSpan? Ordered { get; set; }

        public bool IsNumber =>
            Name is null && (Computed is not null || Ordered is not null || (HasInteger && !IsOpen));

        public void Absorb(Class other)
        {
            if (other != this)
            {
                other.MergeInto(this);
                Name ??= other.Name;
                HasInteger |= other.HasInteger;
                IsOpen |= other.IsOpen;
                Computed ??= other.Computed;
                Ordered ??= other.Ordered;
            }
        }
    }
}
