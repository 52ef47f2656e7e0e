// Jumps into other statements.
#include <stdio.h>

int main()
{
    int tries = 0, i = 5;
    if (tries > 0)
    {
    retry:
        printf("retry %d\n", tries);
    }
    else printf("first\n");
    if (++tries < 3) goto retry;

    goto inside;
    for (i = 0; i < 9; i++)
    {
        if (i == 7) continue;
        printf("before ");
    inside:
        printf("%d\n", i);
        if (i == 8) break;
    }

    for (int state = 0; state < 4; state++)
    {
        switch (state)
        {
        case 0:
        shared:
            printf("shared ");
            break;
        case 1:
            continue;
        case 2:
            goto shared;
        default:
            printf("other ");
        }
        printf("%d\n", state);
    }
    return 0;
}
