// SPDX-License-Identifier: GPL-2.0
/*
 * An SDL 1.2 program that shows the file "picture", in lines of '#' and '.', until it is
 * told to quit. The environment has DEPTH, and a STYLE:
 *
 *	plain	one page, and SDL's own choice of colours
 *	palette	the same with a palette of its own, in which white comes first
 *	flip	two pages; it leaves the hidden one all white
 */
#include <SDL/SDL.h>
#include <err.h>

static void draw(SDL_Surface *screen)
{
	unsigned int white = SDL_MapRGB(screen->format, 255, 255, 255);
	FILE *picture = fopen("picture", "r");
	char line[256];

	if (!picture)
		err(EXIT_FAILURE, "picture");
	SDL_FillRect(screen, NULL, SDL_MapRGB(screen->format, 0, 0, 0));
	for (int y = 0; fgets(line, sizeof(line), picture); y++) {
		for (int x = 0; line[x]; x++) {
			SDL_Rect dot = { x, y, 1, 1 };

			if (line[x] == '#')
				SDL_FillRect(screen, &dot, white);
		}
	}
	fclose(picture);
}

int main(void)
{
	const char *depth = getenv("DEPTH"), *style = getenv("STYLE");
	SDL_Color colours[256] = { { 255, 255, 255, 0 } };
	unsigned int flags = SDL_SWSURFACE;
	SDL_Surface *screen;
	SDL_Event event;

	if (!depth || !style)
		errx(2, "set DEPTH and STYLE");
	if (!strcmp(style, "palette"))
		flags = SDL_HWSURFACE | SDL_HWPALETTE;
	if (!strcmp(style, "flip"))
		flags = SDL_HWSURFACE | SDL_DOUBLEBUF;

	if (SDL_Init(SDL_INIT_VIDEO))
		errx(EXIT_FAILURE, "SDL_Init: %s", SDL_GetError());
	atexit(SDL_Quit);
	SDL_ShowCursor(SDL_DISABLE);
	screen = SDL_SetVideoMode(126, 32, atoi(depth), flags);
	if (!screen)
		errx(EXIT_FAILURE, "SDL_SetVideoMode: %s", SDL_GetError());
	if ((screen->flags & flags) != flags)
		errx(EXIT_FAILURE, "the screen has the flags %#x, not %#x", screen->flags, flags);
	if (flags & SDL_HWPALETTE && !SDL_SetColors(screen, colours, 0, 256))
		errx(EXIT_FAILURE, "the palette was not taken");

	draw(screen);
	if (SDL_Flip(screen))
		errx(EXIT_FAILURE, "SDL_Flip: %s", SDL_GetError());
	if (flags & SDL_DOUBLEBUF)
		SDL_FillRect(screen, NULL, SDL_MapRGB(screen->format, 255, 255, 255));

	while (SDL_WaitEvent(&event) && event.type != SDL_QUIT)
		;
	return EXIT_SUCCESS;
}
