import {
  CHttpRequest,
  CRequestHandler,
  CSessionCookie,
  html,
  HTTP_S_FALSE,
  HTTP_SUCCESS,
  HTTP_SUCCESS_NO_PROCESS,
  VALIDATION_S_OK,
  type Html,
  type HTTP_CODE,
  type ISession,
} from "tscorlib/ATL";
import { ref } from "tscorlib/language";
import { Int32, Random } from "tscorlib/System";

const HIGHEST = 100;
const random = new Random();

class Game {
  readonly secret = random.Next(1, HIGHEST + 1);
  readonly guesses: number[] = [];

  get isWon(): boolean {
    return this.guesses.includes(this.secret);
  }
}

const when = (condition: boolean): HTTP_CODE => (condition ? HTTP_SUCCESS : HTTP_S_FALSE);

export class GameHandler extends CRequestHandler {
  static replacementMethods = {
    HasWon: "OnHasWon",
    Secret: "OnSecret",
    Highest: "OnHighest",
    GuessCount: "OnGuessCount",
    HasNotice: "OnHasNotice",
    Notice: "OnNotice",
    NextGuess: "OnNextGuess",
    Guess: "OnGuess",
    Verdict: "OnVerdict",
  };

  #game!: Game;
  #notice: Html | null = null;
  #row = -1;

  override ValidateAndExchange(): HTTP_CODE {
    const session = this.#session();
    const saved = session.GetVariable<Game>("game");
    this.#game = saved ?? new Game();
    this.m_HttpResponse.SetCacheControl("no-store");
    const isPost = this.m_HttpRequest.GetMethod() === CHttpRequest.HTTP_METHOD_POST;
    // A notice waits in the session for the page that follows the redirect.
    this.#notice = session.GetVariable<Html>("notice");
    session.SetVariable("notice", isPost ? this.#play(saved) : null);
    session.SetVariable("game", this.#game);
    if (!isPost) return HTTP_SUCCESS;

    // After a redirect, neither Back nor Reload posts the form again.
    this.m_HttpResponse.Redirect(this.m_HttpRequest.GetScriptName(), 303);
    return HTTP_SUCCESS_NO_PROCESS;
  }

  /** Acts on the posted form, and gives what the player should be told. */
  #play(game: Game | null): Html | null {
    const form = this.m_HttpRequest.GetFormVars();
    if (form.Lookup("again") !== null) {
      this.#game = new Game();
      return null;
    }
    if (!game) return html`Your game had expired, so this is a new one, with a new number.`;
    const guess = ref<number>();
    if (form.Validate("guess", Int32, guess, 1, HIGHEST) !== VALIDATION_S_OK) {
      return html`<q>${form.Lookup("guess")?.slice(0, 40)}</q> is not a whole number from 1 to ${HIGHEST}.`;
    }
    if (!game.isWon && !game.guesses.includes(guess.value)) game.guesses.push(guess.value);
    return null;
  }

  OnHasWon(): HTTP_CODE {
    return when(this.#game.isWon);
  }

  OnSecret(): HTTP_CODE {
    return this.#write(this.#game.secret);
  }

  OnHighest(): HTTP_CODE {
    return this.#write(HIGHEST);
  }

  OnGuessCount(): HTTP_CODE {
    return this.#write(this.#game.guesses.length);
  }

  OnHasNotice(): HTTP_CODE {
    return when(this.#notice !== null);
  }

  OnNotice(): HTTP_CODE {
    return this.#write(this.#notice);
  }

  OnNextGuess(): HTTP_CODE {
    return when(++this.#row < this.#game.guesses.length);
  }

  OnGuess(): HTTP_CODE {
    return this.#write(this.#game.guesses[this.#row]);
  }

  OnVerdict(): HTTP_CODE {
    const miss = this.#game.guesses[this.#row]! - this.#game.secret;
    return this.#write(miss === 0 ? "right" : miss < 0 ? "too low" : "too high");
  }

  #session(): ISession {
    const known = this.sessionService.GetSession(this.m_HttpRequest.GetSessionCookie().GetValue());
    if (known) return known;
    const session = this.sessionService.CreateNewSession();
    this.m_HttpResponse.AppendCookie(new CSessionCookie(session.id));
    return session;
  }

  #write(value: unknown): HTTP_CODE {
    this.m_HttpResponse.Write(value);
    return HTTP_SUCCESS;
  }
}
