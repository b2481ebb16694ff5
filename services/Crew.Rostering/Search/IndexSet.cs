namespace Crew.Rostering;

/// <summary>A set of small numbers from which one can be drawn at random.</summary>
internal sealed class IndexSet(int size)
{
    private readonly int[] _items = new int[size];

    // One more than an item's place, so that 0 means absent.
    private readonly int[] _places = new int[size];

    public int Count { get; private set; }

    public int Draw(Random random) => _items[random.Next(Count)];

    /// <summary>True when this changed the set.</summary>
    public bool Set(int item, bool present)
    {
        if (present == _places[item] > 0)
            return false;
        if (present)
        {
            _items[Count] = item;
            _places[item] = ++Count;
        }
        else
        {
            var last = _items[--Count];
            (_items[_places[item] - 1], _places[last]) = (last, _places[item]);
            _places[item] = 0;
        }
        return true;
    }
}
