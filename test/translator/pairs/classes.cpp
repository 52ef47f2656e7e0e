using namespace System;
using namespace System::Collections::Generic;

namespace Library
{
    /// <summary>Where a book stands.</summary>
    public value struct Place
    {
        int shelf, slot;
        Place(int shelf, int slot) : shelf(shelf), slot(slot) {}
    };

    public enum class State { In, Out, Lost = 9 };

    public ref class Book
    {
        String^ title;
        Book^ sequel; // null for the last of a series
    public:
        Book(String^ title) : title(title) {}
        Book(String^ title, Book^ sequel) : title(title), sequel(sequel) {}

        property State Status;
        property Place Home;
        event EventHandler^ Returned;

        property int SeriesLength
        {
            int get() { return sequel == nullptr ? 1 : sequel->SeriesLength + 1; }
        }

        void Return()
        {
            Status = State::In;
            Returned(this, EventArgs::Empty);
        }

        void Return(Place place)
        {
            Home = place;
            Return();
        }

        virtual String^ ToString() override { return title + " (" + Status.ToString() + ")"; }
    };

    Book^ Find(List<Book^>^ books, State wanted)
    {
        for each (Book^ book in books)
            if (book->Status == wanted) return book;
        return nullptr;
    }

    int ReadYear()
    {
        int year;
        String^ line = Console::ReadLine();
        if (line == nullptr || !Int32::TryParse(line->Trim(), year)) return 0;
        return year;
    }
}
