import {
  CHttpRequest,
  CRequestHandler,
  CSessionCookie,
  html,
  HTTP_S_FALSE,
  HTTP_SUCCESS,
  HTTP_SUCCESS_NO_PROCESS,
  VALIDATION_S_OK,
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
    WasRefused: "OnWasRefused",
    Refusal: "OnRefusal",
    NextGuess: "OnNextGuess",
    Guess: "OnGuess",
    Verdict: "OnVerdict",
  };

  #game!: Game;
  #refused: string | null = null;
  #row = -1;

  override ValidateAndExchange(): HTTP_CODE {
    const session = this.#session();
    const isPost = this.m_HttpRequest.GetMethod() === CHttpRequest.HTTP_METHOD_POST;
    const form = this.m_HttpRequest.GetFormVars();
    const startsAgain = isPost && form.Lookup("again") !== null;
    this.#game = (startsAgain ? null : session.GetVariable<Game>("game")) ?? new Game();
    session.SetVariable("game", this.#game);
    this.m_HttpResponse.SetCacheControl("no-store");
    if (!isPost) return HTTP_SUCCESS;

    if (!startsAgain && !this.#game.isWon) {
      const guess = ref<number>();
      if (form.Validate("guess", Int32, guess, 1, HIGHEST) !== VALIDATION_S_OK) {
        this.#refused = form.Lookup("guess") ?? "";
        return HTTP_SUCCESS;
      }
      if (!this.#game.guesses.includes(guess.value)) this.#game.guesses.push(guess.value);
    }
    // After a redirect, reloading the page does not post the form again.
    this.m_HttpResponse.Redirect(this.m_HttpRequest.GetScriptName(), 303);
    return HTTP_SUCCESS_NO_PROCESS;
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

  OnWasRefused(): HTTP_CODE {
    return when(this.#refused !== null);
  }

  OnRefusal(): HTTP_CODE {
    return this.#write(html`<q>${this.#refused}</q> is not a whole number from 1 to ${HIGHEST}.`);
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
