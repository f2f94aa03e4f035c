using System.Globalization;
using System.Runtime.ExceptionServices;

namespace Kleene.Core;

/// <summary>
/// Passes over syntax are plainly recursive, like the definitions they follow. Parsers bound the depth of the syntax,
/// and the entry points run here, on a stack that holds that depth on every platform.
/// </summary>
internal static class DeepStack
{
    private const int Bytes = 512 * 1024 * 1024;

    [ThreadStatic]
    private static bool isDeep;

    /// <summary>
    /// The highest <see cref="Limits.Nesting"/> that this stack is good for. A browser has only one small stack.
    /// </summary>
    public static int MostNesting => OperatingSystem.IsBrowser() ? 400 : 50_000;

    public static T Run<T>(Func<T> work) => isDeep ? work() : Start(work).Invoke();

    /// <summary>Begins work on a thread of its own. Calling the result waits for it.</summary>
    public static Func<T> Start<T>(Func<T> work)
    {
        if (OperatingSystem.IsBrowser())
        {
            // There is no second thread, so the work is done when it is waited for.
            return work;
        }

        T result = default!;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(Work, Bytes) { IsBackground = true };
        thread.Start();
        return () =>
        {
            thread.Join();
            failure?.Throw();
            return result;
        };

        void Work()
        {
            isDeep = true;

            // A program that uses the library may run in a culture that has, say, a minus sign of its own.
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            try
            {
                result = work();
            }
            catch (Exception fault)
            {
                failure = ExceptionDispatchInfo.Capture(fault);
            }
        }
    }
}
