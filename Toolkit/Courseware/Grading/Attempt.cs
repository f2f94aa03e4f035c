using Kleene.Core;

namespace Kleene.Courseware.Grading;

/// <summary>Runs work whose failure only means that there is less to say.</summary>
internal static class Attempt
{
    /// <summary>The default value if the work reaches a limit.</summary>
    public static T? Within<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (LimitReachedException)
        {
            return default;
        }
    }

    /// <summary>The default value if a text has a mistake.</summary>
    public static T? OfText<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InputException)
        {
            return default;
        }
    }

    /// <summary>The default value in either case.</summary>
    public static T? Of<T>(Func<T> work) => OfText(() => Within(work));
}
